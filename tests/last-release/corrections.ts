/** A result of the last release that was wrong, and the places in its tests and docs that state it. */
export interface Correction {
  reason: string;
  places: string[];
}

/** Empty this list when `config/last-release.json` moves to a new release. */
export const corrections: Correction[] = [
  {
    reason:
      'A built guard was a plain `Guard`, which drops the members of a union that only overlap it. It is a `TwoWayGuard`, and still assignable to `Guard`.',
    places: [
      'packages/guards/src/any-of.test-d.ts:7',
      'packages/guards/src/array-of.test-d.ts:6',
      'packages/guards/src/array-of.test-d.ts:7',
      'packages/guards/src/array-of.test-d.ts:8',
      'packages/guards/src/one-of.test-d.ts:8',
      'packages/guards/src/shape.test-d.ts:19',
      'tests/limits/plain-predicate.ts.1.ts:8',
    ],
  },
  {
    reason: 'The test states the exact signature of `assertNever`, which now accepts a message too.',
    places: ['packages/exhaustive/src/assert-never.test-d.ts:7'],
  },
  {
    reason: 'Two errors did not say what was expected. They are worded as the others are.',
    places: [
      'packages/exact-map/src/exact-map.test.ts > names itself for null',
      'packages/exhaustive/src/exhaustive-array.test.ts > names itself when the list is absent',
    ],
  },
];
