import fs from 'node:fs';
import path from 'node:path';
import { tsc } from '@exactkit/compilers';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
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
  const nameOf = (index: string): string => `@exactkit/${index.split('/')[1]}`;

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
    paths: Object.fromEntries(indexes.map((index) => [nameOf(index), [path.join(folder, index)]])),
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

  for (const index of indexes) {
    const declarations = path.join(folder, index.endsWith('.d.ts') ? '' : 'types', path.dirname(index));
    const home = path.join(folder, 'node_modules', nameOf(index));
    fs.cpSync(declarations, home, { recursive: true });
    fs.writeFileSync(
      path.join(home, 'package.json'),
      JSON.stringify({ name: nameOf(index), version: '0.0.0' }),
    );
  }
  const declared = [...names, '@exactkit/types'];
  return {
    paths: Object.fromEntries(declared.map((name) => [name, [rollUp(folder, name)]])),
    modules: Object.fromEntries(await Promise.all(loaded)),
  };
}

/** Bundles a package's declarations into one file, as they shipped. Apart, its private types could be imported. */
function rollUp(folder: string, name: string): string {
  const home = path.join(folder, 'types/packages', path.basename(name));
  const [entry, bundle] = [path.join(home, 'src/index.d.ts'), path.join(home, 'index.d.ts')];
  const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2022'], types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      bundledPackages: ['@exactkit/types', '@exactkit/shared-types'],
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, untrimmedFilePath: bundle },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => void (message.handled = true),
  });
  // An import that is left would not resolve, and what it names would take any program.
  if (!succeeded || /^import /m.test(fs.readFileSync(bundle, 'utf8')))
    throw new Error(`The declarations of ${name} could not be bundled`);
  return bundle;
}
