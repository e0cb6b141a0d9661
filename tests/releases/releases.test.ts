import { versions } from '@exactkit/compilers';
import { getOrThrow } from '@exactkit/exact-map';
import { beforeAll, describe, expect, test } from 'vitest';
import released from '../../config/releases.json' with { type: 'json' };
import { modules } from '../support/imports.js';
import { conflicts, corrections } from './corrections.js';
import { resultDifferences, testDifferences, typeDifferences, type Differences } from './differences.js';
import { faultsBeside, linesWithOneWayGuards } from './mixed-versions.js';
import { releasedBuild, type ReleasedBuild } from './released-build.js';
import { git, releasedFiles } from './released-files.js';
import { releasedSamples } from './released-samples.js';
import { valueUses } from './value-uses.js';

// Holds the built packages to every release: to its tests and doc examples, and to its functions used as values.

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

  test.each(['5.0', '7.1'] as const)(
    'has functions that still serve as values on TypeScript %s',
    async (version) => {
      const build = buildOf(commit);
      const lines = valueUses(build).split('\n');
      const files = new Map([['uses.ts', lines.join('\n')]]);
      const [then, now] = await Promise.all([
        typeDifferences(version, files, build.paths),
        typeDifferences(version, files),
      ]);
      // A compiler that crashed, or could not read the release, would excuse every use.
      expect([...then.keys()].filter((place) => !place.startsWith('uses.ts:'))).toEqual([]);
      expect(lines.length - then.size).toBeGreaterThan(500);
      const broken = [...now.keys()]
        .filter((place) => !then.has(place))
        .map((place) => lines.at(Number(place.split(':')[1]) - 1) ?? place);
      expect(broken.filter((use) => !conflicts.some(({ uses }) => uses.test(use)))).toEqual([]);
    },
  );
});

test('each function has the length that it was first released with', () => {
  const lengthsIn = (packages: Record<string, object>) =>
    Object.values(packages).flatMap((exported) =>
      Object.entries(exported).map(([name, value]) => [name, (value as () => void).length] as const),
    );
  const first = [...builds.values()].reverse().flatMap((build) => lengthsIn(build.modules));
  expect(Object.fromEntries(lengthsIn(modules))).toMatchObject(Object.fromEntries(first));
});
