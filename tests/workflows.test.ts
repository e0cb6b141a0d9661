import fs from 'node:fs';
import path from 'node:path';
import { root } from '@exactkit/processes';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';

const read = (...parts: string[]) => fs.readFileSync(path.join(root, ...parts), 'utf8');
const { scripts } = JSON.parse(read('package.json')) as { scripts: Record<string, string> };

test.each(fs.readdirSync(path.join(root, '.github/workflows')))('%s is sound', async (name) => {
  const text = read('.github/workflows', name);
  const lint = await createLinter();
  // The build of actionlint that npm has is older than the `vars` context.
  const faults = lint(text, name).filter(({ message }) => !message.startsWith('undefined variable "vars"'));
  expect(faults).toEqual([]);

  for (const [, script] of text.matchAll(/pnpm\S* run (\S+)/g)) expect(scripts).toHaveProperty([script]);
});

test('CI runs every check, and publishing runs CI first', () => {
  const checks = Object.keys(scripts).filter((name) => /^test(?!:package)|^changeset:check$/.test(name));
  expect(checks.filter((name) => !read('.ci/run').includes(` run ${name}\n`))).toEqual([]);
  expect(scripts.release).toMatch(/\.ci\/run && pnpm run release:checked$/);
});

test('CI builds the site before anything else', () => {
  expect(/pnpm\S* run (\S+)/.exec(read('.ci/run'))?.[1]).toBe('docs:build');
});

test('the release runs its checks in a job that can neither write nor publish', () => {
  const [checking, publishing] = read('.github/workflows/release.yml').split('\n  publish:\n');
  expect(checking).toContain('run: .ci/run');
  expect(checking).not.toContain(': write');
  expect(publishing).toContain('needs: check');
  expect(publishing).not.toMatch(/\.ci\/run|run release\n/);
});
