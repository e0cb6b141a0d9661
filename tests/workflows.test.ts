import fs from 'node:fs';
import path from 'node:path';
import { root } from '@exactkit/compilers';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';

const read = (...parts: string[]) => fs.readFileSync(path.join(root, ...parts), 'utf8');
const { scripts } = JSON.parse(read('package.json')) as { scripts: Record<string, string> };

/** The first major of each action that does not run on Node 20. */
const firstMajors: Record<string, number> = {
  'actions/checkout': 5,
  'actions/setup-node': 5,
  'actions/upload-pages-artifact': 5,
  'actions/deploy-pages': 5,
  'changesets/action': 1,
};

test.each(fs.readdirSync(path.join(root, '.github/workflows')))('%s is sound', async (name) => {
  const text = read('.github/workflows', name);
  const lint = await createLinter();
  // The build of actionlint that npm has is older than the `vars` context.
  const faults = lint(text, name).filter(({ message }) => !message.startsWith('undefined variable "vars"'));
  expect(faults).toEqual([]);

  for (const [, action, major] of text.matchAll(/uses: (.+)@v(\d+)/g))
    expect(Number(major), action).toBeGreaterThanOrEqual(firstMajors[action]);
  for (const [, script] of text.matchAll(/pnpm\S* run (\S+)/g)) expect(scripts).toHaveProperty([script]);
  expect(text).not.toContain('NPM_TOKEN');
});

test('the gate runs in CI, and before publishing', () => {
  expect(read('.ci/run')).toMatch(/run changeset:check$/m);
  expect(scripts.release).toMatch(/changeset:check && .*changeset publish$/);
});
