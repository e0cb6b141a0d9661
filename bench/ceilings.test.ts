import { keysOf } from '@exactkit/record-from-array';
import { expect, test } from 'vitest';
import { budgets, packages } from './bytes/budgets.js';
import { bytesOf, bytesOfEach } from './bytes/measure.js';
import { measureLint } from './lint/measure.js';
import { workloads } from './lint/workloads.js';
import { contenders } from './run-time/contenders.js';
import * as application from './type-check/application.js';
import { cliffs, prelude } from './type-check/cliffs.js';
import { declarationBytes, measure } from './type-check/measure.js';
import { ours } from './type-check/scenarios.js';

// The figures that do not vary with the machine.

test.each(packages)('%s and each of its exports are within their bytes', async (source) => {
  expect((await bytesOfEach(source)).filter(({ bytes }) => bytes > budgets.oneImport)).toEqual([]);
  expect(await bytesOf(source, '*')).toBeLessThanOrEqual(budgets.wholePackage);
});

test.each(packages)('the benchmark times every function of %s', async (source) => {
  expect(
    Object.keys((await import(source)) as object).filter((name) => !(name in contenders.byHand)),
  ).toEqual([]);
});

test.each(Object.entries(application.ours))(
  '%s costs at most 800 instantiations for each member',
  async (_name, workload) => {
    for (const members of [30, 90]) {
      const { error, instantiations } = await measure('7.1', application.moduleOf(workload, members));
      expect(error).toBeUndefined();
      expect(instantiations).toBeLessThanOrEqual(800 * members);
    }
  },
);

test.each(Object.entries(cliffs))('%s makes few types, and a short declaration', async (_name, code) => {
  const [floor, cost] = [await measure('7.1', prelude), await measure('7.1', prelude + code)];
  expect(cost.error).toBeUndefined();
  expect(cost.types - floor.types).toBeLessThanOrEqual(15_000);
  expect(cost.instantiations - floor.instantiations).toBeLessThanOrEqual(60_000);
  expect((await declarationBytes(prelude + code)) - (await declarationBytes(prelude))).toBeLessThanOrEqual(
    1000,
  );
});

const ceilings: Record<keyof typeof ours, number> = {
  fromEntries: 80_000,
  keyBy: 180_000,
  groupBy: 190_000,
  exactMap: 150_000,
  'exactMap of objects': 330_000,
  totalMap: 180_000,
  ExactKeyMap: 195_000,
  exhaustiveArray: 115_000,
  exhaustiveArrayBy: 150_000,
  match: 80_000,
};

// 7.1 counts as 5.9 does, to within a few, and is ten times as fast.
test.each(keysOf(ceilings))('%s stays linear up to 1,000 entries', async (name) => {
  const small = await measure('7.1', ours[name](100));
  const large = await measure('7.1', ours[name](1000));
  expect(large.error).toBeUndefined();
  expect(large.instantiations).toBeLessThanOrEqual(Math.min(ceilings[name], small.instantiations * 12));
});

// A workload without reports is there for its time, which only the benchmark shows.
test.each(['reads in one function', 'functions with a fix and a suggestion'])(
  "the plugin's output for %s grows with the file, and no faster",
  (name) => {
    const [small, large] = [200, 800].map((count) => measureLint(workloads[name](count)).bytes);
    expect(small).toBeGreaterThan(200 * 100);
    expect(large).toBeLessThanOrEqual(small * 5);
  },
);
