import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { libraries } from '@exactkit/catalog';
import { beforeAll, test } from 'vitest';
import { emptyProject, expectUsable, lineOf, scratchFolder, shell, snapshotIn } from './user.js';

const scratch = scratchFolder();
const repository = path.join(scratch, 'exactkit');

beforeAll(() => snapshotIn(repository));

/** A project in which lines of the install guide have run as written, with `URL` and `COMMIT` set as it says. */
async function installedBy(client: string, ...starts: string[]) {
  const project = emptyProject(scratch);
  const lines = starts.map((start) => lineOf('apps/docs/pages/guide/install.md', start));
  await shell(
    project,
    `URL=git+${pathToFileURL(repository).href}\nCOMMIT=$(git -C "${repository}" rev-parse HEAD)\n${lines.join('\n')}`,
    client,
  );
  return project;
}

test.each([
  ['npm 11', '"$URL#$COMMIT"'],
  ['npm 12', '"$URL"'],
])('%s installs the root from git, at %s, and again from its lockfile', async (client, source) => {
  const project = await installedBy(client, 'echo allow-git', `npm install ${source}`);
  await shell(project, 'npm ci', client);
  await expectUsable(project, libraries, {
    rename: (name) => name.slice(1),
  });
});

test.each(['$URL#path', '$URL#$COMMIT&path'])('pnpm installs one package from git, at %s', async (source) => {
  await expectUsable(
    await installedBy('pnpm', `pnpm add "--allow-build=@exactkit/guards@$URL" "${source}`),
    libraries.filter(({ slug }) => slug === 'guards'),
  );
});
