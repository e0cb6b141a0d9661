import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { git, type Package } from '@exactkit/catalog';
import { root, run } from '@exactkit/processes';
import { afterAll, expect } from 'vitest';
import { buildConsumer, type Setup } from '../support/consumer.js';
import { tool } from '../support/tools.js';

// What a user has: a shell, a package manager and an empty project.

/** A user's shell has neither this workspace's tools on its path nor the settings that `pnpm run` hands down. */
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|pnpm_|node_path$|init_cwd$)/i.test(name),
  ),
);
const userPath = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => !folder.startsWith(root));

/** Each package manager, as the npm packages that provide it and their commands. pnpm is the one that runs the tests. */
export const clients: Record<string, Record<string, string>> = {
  'npm 11': { 'npm@11.21.3': 'npm' },
  'npm 12': { 'npm@12.2.3': 'npm', 'node@24.21.0': 'node' },
  pnpm: {},
  'yarn 1': { 'yarn@1.22.22': 'yarn' },
  'yarn 4': { '@yarnpkg/cli-dist@4.18.1': 'yarn' },
  bun: { 'bun@1.5.0': 'bun' },
};

/** Runs a shell script with `client` first on the path, and gives what it printed. It throws if that fails. */
export async function shell(cwd: string, script: string, client = 'pnpm'): Promise<string> {
  const folders = [];
  for (const [spec, command] of Object.entries(clients[client]))
    folders.push(path.dirname(await tool(spec, command)));
  const env = {
    ...userEnv,
    PATH: [...folders, ...userPath].join(path.delimiter),
    // The compilers of the test read node_modules, and a new project has no lockfile to keep.
    YARN_NODE_LINKER: 'node-modules',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    // Yarn 1 takes any tarball of a name and version for the one that it has seen.
    YARN_CACHE_FOLDER: path.join(cwd, '.cache'),
  };
  const { ok, output } = await run('bash', ['-ec', script], cwd, env);
  if (!ok) throw new Error(`${script}\n${output}`);
  return output;
}

/** A folder that is removed after the tests of the file. */
export function scratchFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-install-')));
  afterAll(() => {
    fs.rmSync(folder, { recursive: true });
  });
  return folder;
}

/** Makes a repository of this working tree in `folder`, so that a test sees changes that are not committed yet. */
export async function snapshotIn(folder: string): Promise<string> {
  for (const file of git('ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
    if (fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), path.join(folder, file));
  }
  await shell(
    folder,
    'git init && git add . && git -c user.name=test -c user.email=test@example.com commit -qm Snapshot',
  );
  return folder;
}

export function emptyProject(scratch: string): string {
  const project = fs.mkdtempSync(path.join(scratch, 'project-'));
  fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
  return project;
}

/** The first line of a document that starts with `start`. */
export function lineOf(file: string, start: string): string {
  const lines = fs.readFileSync(path.resolve(root, file), 'utf8').split('\n');
  const line = lines.find((each) => each.startsWith(start));
  if (!line) throw new Error(`${file} has no line that starts with ${start}`);
  return line;
}

export const setups: Setup[] = [
  { compiler: '7.1', format: 'esm', resolution: 'bundler' },
  { compiler: '7.1', format: 'cjs', resolution: 'bundler' },
  { compiler: '5.4', format: 'esm', resolution: 'nodenext' },
  { compiler: '5.4', format: 'cjs', resolution: 'nodenext' },
];

/** Compiles and runs the doc examples of the installed packages. */
export async function expectUsable(
  project: string,
  used: Package[],
  { within = setups, rename = (name: string) => name } = {},
): Promise<void> {
  for (const setup of within) {
    const main = await buildConsumer(project, used, setup, rename);
    expect(await shell(project, `node "${main}"`)).toMatch(/^[1-9]\d* examples ran/);
  }
}
