/** A result of a release that was wrong, and the places in its tests and docs that state it. */
export interface Correction {
  reason: string;
  /** By the short commit of the release. */
  places: Partial<Record<string, string[]>>;
}

export const corrections: Correction[] = [
  {
    reason:
      'A built guard was a plain `Guard`, which drops the members of a union that only overlap it. It is a `TwoWayGuard`, and still assignable to `Guard`.',
    places: {
      '8f7bf23': [
        'packages/guards/src/any-of.test-d.ts:7',
        'packages/guards/src/array-of.test-d.ts:6',
        'packages/guards/src/array-of.test-d.ts:7',
        'packages/guards/src/array-of.test-d.ts:8',
        'packages/guards/src/one-of.test-d.ts:8',
        'packages/guards/src/shape.test-d.ts:19',
        'tests/limits/plain-predicate.ts.1.ts:8',
      ],
    },
  },
  {
    reason:
      'The test states the exact signature of `assertNever`, whose second parameter takes a message, or whatever a callback is handed.',
    places: {
      '8f7bf23': ['packages/exhaustive/src/assert-never.test-d.ts:7'],
      dc17999: ['packages/exhaustive/src/assert-never.test-d.ts:7'],
    },
  },
  {
    reason: 'These show a false type. The first needs TypeScript 5.5, and the second is corrected.',
    places: {
      dc17999: ['tests/limits/inferred-predicate.ts.1.ts:7', 'tests/limits/within-a-constraint.ts.1.ts:7'],
    },
  },
  {
    reason: 'Two errors did not say what was expected. They are worded as the others are.',
    places: {
      '8f7bf23': [
        'packages/exact-map/src/exact-map.test.ts > names itself for null',
        'packages/exhaustive/src/exhaustive-array.test.ts > names itself when the list is absent',
      ],
    },
  },
];

/** Uses as a value that one release takes, and that cannot be taken again without breaking a later one. */
export const conflicts: { reason: string; uses: RegExp }[] = [
  {
    reason:
      'dc17999 gave these a last parameter for a function, and refuses anything else there. An index is ignored at run time, so a callback type with fewer parameters still serves.',
    uses: /(forEach|filter)\((exactMap\.getOrThrow|exhaustive\.match(By)?)\)|(getOrThrow|match(By)?) satisfies .*index|match(By)?\.call\(/,
  },
  {
    reason:
      'A union of generic functions can be called only if their type parameters are the same. dc17999 added two to the guards and none to these.',
    uses: /flag \? exactMap\.isEntr(y|ies) :/,
  },
  {
    reason:
      'These have `never` for an object or a key, or a list that may lack any key. None could give a right answer.',
    uses: /guards\.has(Defined|Present|Tag) satisfies .*index|withTag\.call\(|Parameters<typeof exactMap\.totalMap>/,
  },
];
