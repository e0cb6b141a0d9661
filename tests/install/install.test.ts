import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { libraries, type Package } from '@exactkit/catalog';
import { root, run } from '@exactkit/compilers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildConsumer, type Setup } from '../support/consumer.js';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-install-')));
const repository = path.join(scratch, 'exactkit');
const packages = libraries();

// A user's shell has neither this workspace's tools on its path nor the settings that `pnpm run` hands down.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|pnpm_|node_path$|init_cwd$)/i.test(name),
  ),
);
env.PATH = env.PATH?.split(path.delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(path.delimiter);

async function succeed(cwd: string, command: string, ...args: string[]) {
  const { ok, output } = await run(command, args, cwd, env);
  if (!ok) throw new Error(`${command} ${args.join(' ')}\n${output}`);
  return output;
}

function emptyProject(name: string) {
  const project = path.join(scratch, name);
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
  return project;
}

const setups: Setup[] = [
  { compiler: '5.0', format: 'esm', resolution: 'nodenext' },
  { compiler: '5.0', format: 'cjs', resolution: 'nodenext' },
  { compiler: '7.1', format: 'esm', resolution: 'bundler' },
  { compiler: '7.1', format: 'cjs', resolution: 'bundler' },
];

async function expectUsable(project: string, used: Package[], rename?: (name: string) => string) {
  for (const setup of setups) {
    const main = await buildConsumer(project, used, setup, rename);
    expect(await succeed(project, process.execPath, main)).toMatch(/^[1-9]\d* examples ran/);
  }
}

/** Runs one of the README's install lines as written, with `URL` set as it says. */
function installAsInReadme(project: string, start: string) {
  const line = fs
    .readFileSync(path.join(root, 'README.md'), 'utf8')
    .split('\n')
    .find((each) => each.startsWith(start));
  return succeed(project, 'bash', '-ec', `URL=git+${pathToFileURL(repository).href}\n${line ?? 'exit 1'}`);
}

// The repository is this working tree, so that the test sees changes that are not committed yet.
beforeAll(async () => {
  const files = await succeed(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.trim().split('\n')) {
    if (fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), path.join(repository, file));
  }
  await succeed(repository, 'git', 'init');
  await succeed(repository, 'git', 'add', '.');
  await succeed(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Snapshot',
  );
});

afterAll(() => {
  fs.rmSync(scratch, { recursive: true });
});

describe.each(packages)('the tarball of $name', (each) => {
  const tarball = path.join(scratch, `${each.slug}.tgz`);
  const tool = (name: string) => path.join(import.meta.dirname, '../node_modules/.bin', name);
  beforeAll(() => succeed(each.folder, 'pnpm', 'pack', '--out', tarball));

  test('holds only what a user needs', async () => {
    const files = (await succeed(scratch, 'tar', '-tzf', tarball))
      .trim()
      .replaceAll('package/', '')
      .split('\n');
    expect(files.sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist/index.cjs',
      'dist/index.d.cts',
      'dist/index.d.ts',
      'dist/index.js',
      'package.json',
    ]);

    const manifest = JSON.parse(
      await succeed(scratch, 'tar', '-xzOf', tarball, 'package/package.json'),
    ) as object;
    expect(manifest).toMatchObject({ sideEffects: false, engines: { node: '>=18' }, license: 'MIT' });
    expect(Object.keys(manifest).filter((field) => /^(?!dev).*dependencies$/i.test(field))).toEqual([]);
  });

  test('passes publint and attw', async () => {
    expect(await succeed(scratch, tool('publint'), 'run', '--strict', tarball)).toContain('All good');
    expect(await succeed(scratch, tool('attw'), tarball)).toContain('No problems found');
  });

  test('works alone in an empty project', async () => {
    const project = emptyProject(`alone-${each.slug}`);
    await succeed(project, 'npm', 'install', '--offline', tarball);
    expect(fs.readdirSync(path.join(project, 'node_modules/@exactkit'))).toEqual([each.slug]);
    await expectUsable(project, [each]);
  });
});

test('npm installs the root from git', async () => {
  const project = emptyProject('npm-git');
  await installAsInReadme(project, 'npm install "');
  await expectUsable(project, packages, (name) => name.slice(1));
});

test('pnpm installs one package from git', async () => {
  const project = emptyProject('pnpm-git');
  await installAsInReadme(project, 'pnpm add');
  await expectUsable(
    project,
    packages.filter(({ slug }) => slug === 'guards'),
  );
});
