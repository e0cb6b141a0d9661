import fs from 'node:fs';
import path from 'node:path';
import { tsc, type Version } from '@exactkit/compilers';
import { root } from '@exactkit/processes';
import { fencesIn, runSample, statesResult } from '@exactkit/samples';
import * as immer from 'immer';
import * as mobx from 'mobx';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as vue from 'vue';
import { importEverything, modules } from '../support/imports.js';
import { releasedFiles, releasedSamples } from './released-samples.js';
import { upgradeSteps } from './upgrade-steps.js';

// A program that follows the last release's manual still works, or the changelog says what to write instead.

const home = path.join(import.meta.dirname, '../temp/releases');

/** The compile errors of a user who is strict and writes declaration files. A compiler that stalls is killed. */
async function errorsIn(version: Version, files: Iterable<readonly [string, string]>, paths = {}) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2023', 'dom'],
    types: [],
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    paths,
  };
  fs.rmSync(home, { recursive: true, force: true });
  for (const [file, text] of [...files, ['tsconfig.json', JSON.stringify({ compilerOptions })]]) {
    fs.mkdirSync(path.dirname(path.join(home, file)), { recursive: true });
    fs.writeFileSync(path.join(home, file), text);
  }
  const { output, stalled } = await tsc(version, [], home, 120_000);
  expect(stalled).toBeFalsy();
  return output.split(/\n(?=\S)/).filter(Boolean);
}

test('the samples of the last release compile and give their results, but for the listed upgrade steps', async () => {
  const samples = releasedSamples();
  const compiling = [...samples].filter(([, sample]) => !/^\/\/ @errors:/m.test(sample));
  const faults = new Map<string, string>();
  for (const version of ['6.0', '7.1'] as const) {
    for (const error of await errorsIn(version, compiling)) faults.set(error.split('(')[0], error);
  }
  for (const [file, sample] of samples) {
    try {
      // Any release may reword a message, so only the class of an error counts.
      const lenient = sample.replace(/(\/\/ throws \w+).*/g, '$1');
      if (statesResult(sample)) runSample(lenient, { ...modules, immer, mobx, vue });
    } catch (error) {
      faults.set(file, String(error));
    }
  }
  expect([...faults].filter(([file]) => !(file in upgradeSteps))).toEqual([]);
  expect(Object.keys(upgradeSteps).filter((file) => !faults.has(file))).toEqual([]);
});

test('each upgrade step is in a changeset or a changelog', () => {
  const notes = ts.sys
    .readDirectory(root, ['.md'], [], ['.changeset/*', 'packages/*/CHANGELOG.md'])
    .map((file) => fs.readFileSync(file, 'utf8').replace(/\s+/g, ' '))
    .join();
  expect(Object.values(upgradeSteps).filter((step) => !notes.includes(step))).toEqual([]);
});

test('a function that is wrapped and exported does not stall the compiler', async () => {
  const names = Object.values(modules)
    .flatMap(Object.keys)
    .filter((name) => /^[a-z]/.test(name));
  const source = `${importEverything}
declare function logged<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Result;
${names.map((name) => `export const ${name}Logged = logged(${name});`).join('\n')}`;
  const errors = await errorsIn('7.1', [['wrapped.ts', source]]);
  // The compiler may refuse the argument, but not the declaration file.
  expect(errors.filter((error) => !error.includes('TS2345'))).toEqual([]);
});

const guardsInMapHelpers = `import { getIf, getOrThrow } from '@exactkit/exact-map';
import { instanceOf, isError, isJsonValue, isString, shape, withTag, type JsonValue } from '@exactkit/guards';
type Bar = { kind: 'bar'; length: number };
declare const values: Map<string, unknown>, figures: Map<string, Bar | { kind: 'dot' }>, results: Map<string, Error | 1>;

const found: [string, Date, Error, JsonValue, { id: string } | undefined, Bar] = [
  getOrThrow(values, 'a', isString),
  getOrThrow(values, 'a', instanceOf(Date)),
  getOrThrow(results, 'a', isError),
  getOrThrow(values, 'a', isJsonValue),
  getIf(values, 'a', shape({ id: isString })),
  getOrThrow(figures, 'a', withTag('kind', 'bar')),
];
// @ts-expect-error the result is neither any nor never
getOrThrow(values, 'a', instanceOf(Date)).length;
`;

// Users pin each package apart. The API report of a release holds all of its declarations.
test.each(['guards', 'exact-map'])("the last release of %s works beside today's packages", async (slug) => {
  const [report] = releasedFiles(new RegExp(`/${slug}\\.api\\.md$`)).values();
  const files = { 'pinned.d.ts': fencesIn(report).join(), 'mixed.ts': guardsInMapHelpers };
  const paths = { [`@exactkit/${slug}`]: ['./pinned.d.ts'] };
  expect(await errorsIn('7.1', Object.entries(files), paths)).toEqual([]);
});
