import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { unannounced } from './unannounced.js';

const manifest = (name: string, version: string) => JSON.stringify({ name, version });
const changeset = (name: string, type: string) => `---\n'${name}': ${type}\n---\n\nA change.\n`;

/** What the check says of `changes` to a repository of two packages, one of which has an older changeset. */
function check(changes: Record<string, string>) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-release-'));
  onTestFinished(() => {
    fs.rmSync(root, { recursive: true });
  });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  const write = (files: Record<string, string>) => {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      fs.writeFileSync(path.join(root, file), text);
    }
  };
  for (const name of ['a', 'b'])
    write({
      [`packages/${name}/package.json`]: manifest(name, '0.1.0'),
      [`packages/${name}/etc/${name}.api.md`]: 'old',
    });
  write({ '.changeset/older.md': changeset('a', 'patch') });
  git('init');
  git('add', '.');
  git('commit', '-m', 'base');
  write(changes);
  return unannounced(root, 'HEAD');
}

const changeA = { 'packages/a/etc/a.api.md': 'new' };

test.each([
  ['no change to a report', { 'packages/a/src/index.ts': '' }, []],
  ['a changed report alone', changeA, ['a']],
  ['a changed report with a changeset', { ...changeA, '.changeset/new.md': changeset('a', 'minor') }, []],
  [
    'a changed report with a new version',
    { ...changeA, 'packages/a/package.json': manifest('a', '0.2.0') },
    [],
  ],
  ['a changeset that releases nothing', { ...changeA, '.changeset/new.md': changeset('a', 'none') }, ['a']],
  [
    'a change that reaches a second package',
    { ...changeA, 'packages/b/etc/b.api.md': 'new', '.changeset/new.md': changeset('a', 'minor') },
    ['b'],
  ],
  [
    'a new package',
    { 'packages/c/package.json': manifest('c', '0.1.0'), 'packages/c/etc/c.api.md': 'new' },
    [],
  ],
])('%s', (_name, changes, expected) => {
  expect(check(changes)).toEqual(expected);
});
