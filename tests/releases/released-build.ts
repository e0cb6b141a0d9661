import fs from 'node:fs';
import path from 'node:path';
import { tsc } from '@exactkit/compilers';
import { build } from 'tsup';
import { modules } from '../support/imports.js';
import { layOut } from './lay-out.js';
import { releasedFiles } from './released-files.js';

/** The run-time packages of a release, built again from its source. */
export interface ReleasedBuild {
  /** The compiler option that resolves each package to the release's declarations. */
  paths: Record<string, string[]>;
  /** The exports of each package, by its name. */
  modules: Record<string, Record<string, unknown>>;
}

const source = /^(packages\/[^/]+|internal\/(checks|errors|shared-types))\/src\/(?!.*\.test(-d)?\.ts$)/;

/** Builds the release at `commit`. */
export async function releasedBuild(commit: string): Promise<ReleasedBuild> {
  const files = releasedFiles(commit, source);
  const indexes = [...files.keys()].filter((file) => /\/src\/index(\.d)?\.ts$/.test(file));
  const pathsUnder = (folder: string, emitted: (file: string) => string) =>
    Object.fromEntries(
      indexes.map((file) => [`@exactkit/${file.split('/')[1]}`, [path.join(folder, emitted(file))]]),
    );

  const folder = layOut([...files, ['package.json', '{ "name": "exactkit", "type": "module" }']]);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    rootDir: '.',
    outDir: 'types',
    declaration: true,
    emitDeclarationOnly: true,
    paths: pathsUnder(folder, (file) => file),
  };
  const tsconfig = path.join(folder, 'tsconfig.json');
  fs.writeFileSync(tsconfig, JSON.stringify({ compilerOptions }));
  const { ok, output } = await tsc('7.1', [], folder);
  if (!ok) throw new Error(output);

  const names = Object.keys(modules);
  const entry = Object.fromEntries(names.map((name) => [name, compilerOptions.paths[name][0]]));
  await build({
    entry,
    tsconfig,
    outDir: path.join(folder, 'js'),
    format: 'esm',
    splitting: false,
    config: false,
    silent: true,
  });
  const loaded = names.map(
    async (name) => [name, await import(path.join(folder, 'js', `${name}.js`))] as const,
  );
  return {
    paths: pathsUnder(folder, (file) =>
      file.endsWith('.d.ts') ? file : `types/${file.replace(/ts$/, 'd.ts')}`,
    ),
    modules: Object.fromEntries(await Promise.all(loaded)),
  };
}
