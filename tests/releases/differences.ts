import fs from 'node:fs';
import path from 'node:path';
import { tsc, type Version } from '@exactkit/compilers';
import { root, run } from '@exactkit/processes';
import { runSample, statesResult } from '@exactkit/samples';
import * as immer from 'immer';
import * as mobx from 'mobx';
import * as vue from 'vue';
import { modules } from '../support/imports.js';
import { layOut } from './lay-out.js';

/** What went wrong, by place: `path:line` for a type, `path > title` for a test, `path` for a sample's result. */
export type Differences = Map<string, string>;

/** The options of a user who is strict, and writes declaration files. */
export const declarationOptions = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022', 'dom'],
  types: [],
  rootDir: '.',
  declaration: true,
  emitDeclarationOnly: true,
  outDir: 'out',
  skipLibCheck: true,
};

/** The compile errors in `files`. An unused `@ts-expect-error` is one, and an error that a sample declares is none. */
export async function typeDifferences(
  version: Version,
  files: Map<string, string>,
  paths?: Record<string, string[]>,
): Promise<Differences> {
  const compilerOptions = { ...declarationOptions, paths };
  const folder = layOut([...files, ['tsconfig.json', JSON.stringify({ compilerOptions })]]);
  const { output } = await tsc(version, [], folder);
  const differences: Differences = new Map();
  for (const error of output.split(/\n(?=\S)/).filter(Boolean)) {
    const [, file = 'tsc', line = ''] = /^(.+?)\((\d+),\d+\): error TS/.exec(error) ?? [];
    const declaresErrors = /^\/\/ @errors:/m.test(files.get(file) ?? '');
    if (!declaresErrors) differences.set(`${file}:${line}`, error);
  }
  return differences;
}

interface Report {
  testResults: {
    name: string;
    message: string;
    assertionResults: { title: string; status: string; failureMessages: string[] }[];
  }[];
}

/** The failures among run-time tests. Each imports `./index.js`, which here stands for the built package. */
export async function testDifferences(tests: Map<string, string>): Promise<Differences> {
  const indexes = Object.keys(modules).map(
    (name) => [`packages/${path.basename(name)}/src/index.js`, `export * from '${name}';`] as const,
  );
  const settings = {
    test: {
      isolate: false,
      testTimeout: 900_000,
      setupFiles: [path.join(root, 'config/seed-properties.ts')],
    },
  };
  const config = ['vitest.config.js', `export default ${JSON.stringify(settings)};`] as const;
  const folder = layOut([...tests, ...indexes, config]);
  const vitest = path.join(root, 'node_modules/vitest/vitest.mjs');
  await run(process.execPath, [vitest, 'run', '--reporter=json', '--outputFile=report.json'], folder);

  const { testResults } = JSON.parse(fs.readFileSync(path.join(folder, 'report.json'), 'utf8')) as Report;
  if (testResults.length !== tests.size) throw new Error(`${testResults.length} of ${tests.size} files ran`);
  const differences: Differences = new Map();
  for (const { name, message, assertionResults } of testResults) {
    const file = path.relative(folder, name).replaceAll(path.sep, '/');
    if (message) differences.set(file, message);
    for (const { title, status, failureMessages } of assertionResults) {
      if (status !== 'passed') differences.set(`${file} > ${title}`, failureMessages.join('\n'));
    }
  }
  return differences;
}

/** The samples that no longer give the results that they state. */
export function resultDifferences(samples: Map<string, string>): Differences {
  const differences: Differences = new Map();
  for (const [file, sample] of samples) {
    try {
      if (statesResult(sample)) runSample(sample, { ...modules, immer, mobx, vue });
    } catch (error) {
      differences.set(file, String(error));
    }
  }
  return differences;
}
