import fs from 'node:fs';
import path from 'node:path';
import { packages } from '@exactkit/catalog';
import { run } from '@exactkit/processes';

/** npm packages that ship their TypeScript sources, with the compiler options in which they differ. */
const corpus = [
  { name: 'mobx', version: '7.1.8', options: { noImplicitAny: false, noImplicitThis: false } },
  { name: '@reduxjs/toolkit', version: '2.16.0', options: { jsx: 'react' } },
  { name: '@trpc/server', version: '11.25.2', options: { noUncheckedIndexedAccess: true } },
  { name: 'effect', version: '4.2.1', options: { exactOptionalPropertyTypes: true } },
];

/** What their sources import. */
const needed = ['react@19.3.1', '@types/react@19.3.4', '@types/node@20.19.43'];

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  lib: ['esnext', 'dom'],
  types: ['node'],
};

/** The sources of one package, as a project of its own. */
interface Project {
  name: string;
  folder: string;
}

/** Installs the corpus in the empty folder `home`, beside this checkout's build of the packages. */
export async function installCorpus(home: string): Promise<Project[]> {
  fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }');
  const pinned = [...corpus.map(({ name, version }) => `${name}@${version}`), ...needed];
  const { ok, output } = await run(
    'npm',
    ['install', '--ignore-scripts', '--legacy-peer-deps', ...pinned],
    home,
  );
  if (!ok) throw new Error(output);

  fs.mkdirSync(path.join(home, 'node_modules/@exactkit'));
  for (const { name, folder } of packages)
    fs.symlinkSync(folder, path.join(home, 'node_modules', name), 'junction');

  return corpus.map(({ name, version, options }) => {
    const folder = path.join(home, path.basename(name));
    fs.cpSync(path.join(home, 'node_modules', name, 'src'), path.join(folder, 'src'), { recursive: true });
    const exclude = ['**/tests', '**/*.test.*', '**/*.test-d.*'];
    const config = { compilerOptions: { ...compilerOptions, ...options }, include: ['src'], exclude };
    fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(config));
    return { name: `${name} ${version}`, folder };
  });
}
