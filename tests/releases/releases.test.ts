import { versions } from '@exactkit/compilers';
import { getOrThrow } from '@exactkit/exact-map';
import { beforeAll, describe, expect, test } from 'vitest';
import released from '../../config/releases.json' with { type: 'json' };
import { modules } from '../support/imports.js';
import { conflicts, corrections, generatedConflicts, idlePatterns, isExcused } from './corrections.js';
import { resultDifferences, testDifferences, typeDifferences, type Differences } from './differences.js';
import { faultsBeside, linesWithOneWayGuards } from './mixed-versions.js';
import { releasedBuild, type ReleasedBuild } from './released-build.js';
import { git, releasedFiles } from './released-files.js';
import { releasedSamples } from './released-samples.js';
import { findBreaks, generate, wrapped } from './search/breaks.js';
import * as calls from './search/calls.js';
import { brokenValueUses } from './value-uses.js';

// Holds the built packages to every release: to its tests and doc examples, to its functions used as values, and to
// generated programs.

const { commits } = released;
const builds = new Map<string, ReleasedBuild>();
const buildOf = (commit: string) => getOrThrow(builds, commit);
beforeAll(async () => {
  for (const commit of commits) builds.set(commit, await releasedBuild(commit));
});

test('no release has left the list', () => {
  const everListed = git('log', '--patch', '--follow', '--format=', '--', 'config/releases.json').match(
    /\b[\da-f]{40}\b/g,
  );
  expect(commits).toEqual(expect.arrayContaining([...new Set(everListed)]));
});

describe.each(commits)('the release %s', (commit) => {
  const corrected = corrections.flatMap(({ places }) => places[commit.slice(0, 7)] ?? []);
  const checks = [
    ...versions.map((version) => `types on TypeScript ${version}`),
    'run-time tests',
    'doc results',
  ];
  const found = new Map<string, Differences>();

  beforeAll(async () => {
    const samples = releasedSamples(commit);
    const typed = new Map([...releasedFiles(commit, /^packages\/.+\.test-d\.ts$/), ...samples]);
    const results = await Promise.all([
      ...versions.map((version) => typeDifferences(version, typed)),
      testDifferences(releasedFiles(commit, /^packages\/.+\.test\.ts$/)),
      Promise.resolve(resultDifferences(samples)),
    ]);
    for (const [index, check] of checks.entries()) found.set(check, results[index]);
  });

  test.each(checks)('has %s that hold, but for the listed corrections', (check) => {
    const unlisted = [...(found.get(check) ?? [])].filter(([place]) => !corrected.includes(place));
    expect(unlisted.map(([place, fault]) => `${place}\n${fault}`)).toEqual([]);
  });

  test("has guards that today's map helpers read", async () => {
    expect(await faultsBeside(buildOf(commit).paths, '@exactkit/exact-map')).toEqual([]);
  });

  test("has map helpers that read today's guards", async ({ skip }) => {
    skip(!('getIf' in buildOf(commit).modules['@exactkit/exact-map']), 'its map helpers take no guard');
    expect(await faultsBeside(buildOf(commit).paths, '@exactkit/guards')).toEqual([]);
  });

  test("has guards that today's plugin knows", () => {
    expect(linesWithOneWayGuards(buildOf(commit).paths)).toEqual([2, 3, 4]);
  });

  test('differs at each listed correction', () => {
    const differs = (place: string) => [...found.values()].some((each) => each.has(place));
    expect(corrected.filter((place) => !differs(place))).toEqual([]);
  });
});

test('each correction is for a release', () => {
  const listed = corrections.flatMap(({ places }) => Object.keys(places));
  expect(commits.map((commit) => commit.slice(0, 7))).toEqual(expect.arrayContaining(listed));
});

test('the functions of each release still serve as values, but for the listed conflicts', async () => {
  const broken: string[] = [];
  for (const build of builds.values()) {
    for (const version of ['5.0', '7.1'] as const) broken.push(...(await brokenValueUses(version, build)));
  }
  expect(broken.filter((use) => !isExcused(use, conflicts))).toEqual([]);
  expect(idlePatterns(broken, conflicts)).toEqual([]);
});

test('the search has a call of every export', () => {
  const words = JSON.stringify(calls).split(/\W+/);
  expect(words).toEqual(expect.arrayContaining(Object.values(modules).flatMap(Object.keys)));
});

test('generated programs that a release took still compile, but for the listed conflicts', async () => {
  const newest = await findBreaks('7.1', builds, [...wrapped, ...generate(12_000, 1)]);
  // TypeScript 5 refuses a long declaration that 7 writes. It is far slower, so it gets only some of what 7 took.
  const older = await findBreaks('5.9', builds, [
    newest.taken.filter((program) => program.includes('return')).slice(0, 1500),
  ]);
  expect(Math.min(newest.taken.length / 3, older.taken.length)).toBeGreaterThan(1000);
  const broken = [...newest.breaks, ...older.breaks].map(
    ({ program, error, takenBy }) => `${program} ${error} Taken by ${takenBy.join(', ')}.`,
  );
  expect(broken.filter((text) => !isExcused(text, generatedConflicts))).toEqual([]);
  expect(idlePatterns(broken, generatedConflicts)).toEqual([]);
});

test('each function has the length that it was first released with', () => {
  const lengthsIn = (packages: Record<string, object>) =>
    Object.values(packages).flatMap((exported) =>
      Object.entries(exported).map(([name, value]) => [name, (value as () => void).length] as const),
    );
  const first = [...builds.values()].reverse().flatMap((build) => lengthsIn(build.modules));
  expect(Object.fromEntries(lengthsIn(modules))).toMatchObject(Object.fromEntries(first));
});
