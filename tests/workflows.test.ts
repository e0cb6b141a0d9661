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

test('CI runs every check', () => {
  const checks = Object.keys(scripts).filter((name) => /^test(?!:package)|^changeset:check$/.test(name));
  expect(checks.filter((name) => !read('.ci/run').includes(` run ${name}\n`))).toEqual([]);
});
