import fs from 'node:fs';
import path from 'node:path';
import { root } from '@exactkit/processes';
import { fencesIn } from '@exactkit/samples';
import { expect, test } from 'vitest';
import { scratchFolder, shell, snapshotIn } from './user.js';

const scratch = scratchFolder();
const read = (page: string) => fs.readFileSync(path.join(root, 'apps/docs/pages/guide', page), 'utf8');

test('"Getting started" runs from top to bottom, and so do the install lines of each guide', async () => {
  const page = read('getting-started.md');
  const [clone, create, install, run, ...linter] = fencesIn(page, 'sh');
  const [before, after] = fencesIn(page);
  const project = path.join(scratch, 'hello');
  const inProject = (script: string) => shell(project, script, 'npm 11');
  const save = (file: string, text: string) => {
    fs.writeFileSync(path.join(project, file), text);
  };
  await shell(
    scratch,
    `URL="${await snapshotIn(path.join(scratch, 'origin'))}"\n${clone}${create}${install}`,
    'npm 11',
  );

  save('main.ts', before);
  await expect(inProject(run)).rejects.toThrow('Cannot read properties of undefined');
  save('main.ts', after);
  await expect(inProject(run)).rejects.toThrow(/Ann[^]+ensure: reply is a string, expected a number/);

  save('eslint.config.mjs', fencesIn(page, 'js')[0]);
  await inProject(linter.join(''));
  save('main.ts', before);
  await expect(inProject('npx eslint')).rejects.toThrow(/no-narrowing-assertion[^]+no-nullish-assertion/);

  for (const slug of ['exact-map', 'exhaustive', 'record-from-array', 'types'])
    await inProject(`${fencesIn(read(`${slug}.md`), 'sh')[0]}node -p "require.resolve('@exactkit/${slug}')"`);
});
