import { versions } from '@exactkit/compilers';
import { beforeAll, expect, test } from 'vitest';
import { corrections } from './corrections.js';
import { resultDifferences, testDifferences, typeDifferences, type Differences } from './differences.js';
import { releasedFiles } from './released-files.js';
import { releasedSamples } from './released-samples.js';

// Holds the built packages to the type tests, run-time tests and doc examples of the last release.

const corrected = corrections.flatMap(({ places }) => places);
const found = new Map<string, Differences>();
const checks = [
  ...versions.map((version) => `types on TypeScript ${version}`),
  'run-time tests',
  'doc results',
];

beforeAll(async () => {
  const samples = releasedSamples();
  const typed = new Map([...releasedFiles(/^packages\/.+\.test-d\.ts$/), ...samples]);
  const results = await Promise.all([
    ...versions.map((version) => typeDifferences(version, typed)),
    testDifferences(releasedFiles(/^packages\/.+\.test\.ts$/)),
    Promise.resolve(resultDifferences(samples)),
  ]);
  for (const [index, check] of checks.entries()) found.set(check, results[index]);
});

test.each(checks)("the last release's %s hold, but for the listed corrections", (check) => {
  const unlisted = [...(found.get(check) ?? [])].filter(([place]) => !corrected.includes(place));
  expect(unlisted.map(([place, fault]) => `${place}\n${fault}`)).toEqual([]);
});

test('each listed correction is a difference', () => {
  const differs = (place: string) => [...found.values()].some((each) => each.has(place));
  expect(corrected.filter((place) => !differs(place))).toEqual([]);
});
