import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exportsOf, libraries } from '../../internal/catalog/src/index.js';
import { releaseFaults } from './gate.js';
import { exportedIn } from './shipped.js';

type Files = Record<string, string | null>;

const manifest = (name: string, version: string, more = {}) => ({
  [`packages/${name}/package.json`]: JSON.stringify({ name, version, ...more }),
});
const changeset = (name: string, type: string, file = 'new') => ({
  [`.changeset/${file}.md`]: `---\n'${name}': ${type}\n---\n\nThe ${file} change.\n`,
});
const report = (...names: string[]) => ({
  'packages/a/etc/a.api.md': names.map((name) => `export function ${name}(): void;\n`).join(''),
});

/** A repository of two built packages. `a` bundles `describe`, and has an older changeset. */
function repository() {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-release-'));
  onTestFinished(() => {
    fs.rmSync(root, { recursive: true });
  });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const write = (files: Files) => {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      if (text === null) fs.rmSync(path.join(root, file));
      else fs.writeFileSync(path.join(root, file), text);
    }
  };
  const commit = (files: Files) => {
    write(files);
    git('add', '.');
    git('commit', '-m', 'A change');
  };
  git('init');
  commit({
    ...manifest('a', '0.1.0'),
    ...manifest('b', '0.1.0'),
    ...report('one', 'two'),
    ...changeset('a', 'patch', 'older'),
    'packages/a/dist/index.js': 'function describe2() {}',
    'packages/b/dist/index.d.ts': 'declare type Missing = 1;',
  });
  commit({ 'config/releases.json': JSON.stringify({ commits: [git('rev-parse', 'HEAD').trim()] }) });
  const needs = (base?: string) =>
    releaseFaults(root, base).map((line) => line.replace(/ needs a new (\w+).*/, ' $1'));
  return { git, write, commit, needs };
}

const source = { 'packages/a/src/one.ts': 'changed' };

test.each<[string, Files, string[]]>([
  ['a change to the code alone', source, ['a patch']],
  ['the same with a changeset', { ...source, ...changeset('a', 'patch') }, []],
  ['the same with a new version', { ...source, ...manifest('a', '0.1.1') }, []],
  ['the same with an older version', { ...source, ...manifest('a', '0.0.9') }, ['a patch']],
  ['a changeset for another package', { ...source, ...changeset('b', 'major') }, ['a patch']],
  ['a changeset that releases nothing', { ...source, ...changeset('a', 'none') }, ['a patch']],
  ['an older changeset, edited', { ...source, ...changeset('a', 'minor', 'older') }, ['a patch']],
  [
    'an older changeset, renamed',
    {
      ...source,
      '.changeset/older.md': null,
      '.changeset/moved.md': changeset('a', 'patch', 'older')['.changeset/older.md'],
    },
    ['a patch'],
  ],
  ['tests', { 'packages/a/src/one.test.ts': '', 'packages/a/src/one.test-d.ts': '' }, []],
  ['a README', { 'packages/b/README.md': '' }, ['b patch']],
  ['a field that ships', manifest('a', '0.1.0', { engines: {} }), ['a patch']],
  ['a field that does not', manifest('a', '0.1.0', { devDependencies: {} }), []],
  ['bundled code', { 'internal/checks/src/describe.ts': 'export function describe() {}' }, ['a patch']],
  ['a bundled type', { 'internal/shared-types/src/missing.d.ts': 'export type Missing = 2;' }, ['b patch']],
  ['the build', { 'scripts/build/build-package.ts': '' }, ['a patch', 'b patch']],
  ['a new export as a patch', { ...report('one', 'two', 'three'), ...changeset('a', 'patch') }, ['a minor']],
  ['a new export as a minor', { ...report('one', 'two', 'three'), ...changeset('a', 'minor') }, []],
  ['a removed export as a minor', { ...report('one'), ...changeset('a', 'minor') }, ['a major']],
  ['a removed export as 0.2.0', { ...report('one'), ...manifest('a', '0.2.0') }, ['a major']],
  ['a removed export as a major', { ...report('one'), ...changeset('a', 'major') }, []],
  ['a new package', { ...manifest('c', '0.1.0'), 'packages/c/src/index.ts': '' }, []],
])('%s', (_name, changes, expected) => {
  const { write, needs } = repository();
  write(changes);
  expect(needs('HEAD')).toEqual(expected);
});

test('without a base, it compares with the last release, which a tag moves', () => {
  const { git, commit, needs } = repository();
  commit(source);
  expect(needs()).toEqual(['a patch']);
  commit(manifest('a', '0.1.1'));
  git('tag', 'a@0.1.1');
  expect(needs()).toEqual([]);
  commit({ 'packages/a/src/one.ts': 'changed again' });
  expect(needs()).toEqual(['a patch']);
});

test('a base that is not there gets a clear error', () => {
  expect(() => repository().needs('mian')).toThrow('"mian" is not in this clone');
});

test.each(libraries())('the exports of $name are read from its report', (each) => {
  const text = fs.readFileSync(path.join(each.folder, 'etc', `${each.slug}.api.md`), 'utf8');
  expect(exportedIn(text).sort()).toEqual(
    exportsOf(each)
      .map(({ name }) => name)
      .sort(),
  );
});
