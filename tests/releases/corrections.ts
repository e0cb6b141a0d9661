/** A difference from a release, such as a result that was wrong, and the places in its tests and docs that show it. */
export interface Correction {
  reason: string;
  /** By the short commit of the release. */
  places: Partial<Record<string, string[]>>;
}

const rewordedInAll = [
  'packages/exhaustive/src/assert-never.test.ts > throws an error that shows the value',
  ...['null', '{}', "{ lines: [ { qty: 1 }, { qty: '2' } ] }", "{ tags: { 'two words': 1n } }"].map(
    (value) => `packages/guards/src/assert-is.test.ts > gives the path to the first failure in ${value}`,
  ),
  'packages/guards/src/assert-is.test.ts > takes any guard, and needs no label',
  'packages/record-from-array/src/from-rows.test.ts > loses no cell',
];
const rewordedInLater = [
  'packages/exact-map/src/exact-map.test.ts > names itself, the value and its position for bad input',
  'packages/exact-map/src/get-or-throw.test.ts > shows the key and the value that fails a guard',
  'packages/guards/src/tuple-of.test.ts > tells assertIs the position of a fault',
];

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
      bdc0222: ['tests/limits/inferred-predicate.ts.1.ts:7'],
    },
  },
  {
    reason:
      'The `@ts-expect-error` in this sample is needed only by newer compilers. It is unused on the oldest ones with the release too.',
    places: {
      dc17999: ['apps/docs/pages/from-exact-key-map.md.2.ts:15'],
      bdc0222: ['apps/docs/pages/from-exact-key-map.md.2.ts:15'],
    },
  },
  {
    reason:
      'A hole that dc17999 closed is open again, by choice: `T | string` may narrow to `string` alone. Closing it refused programs of 8f7bf23. It is on the limits page.',
    places: {
      dc17999: [47, 66, 70].map((line) => `packages/guards/src/mixed-members.test-d.ts:${line}`),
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
  {
    reason:
      'These state a whole message. A failed check now says what it expected, and no message shows the contents of an object or a list. The class of each error is the same.',
    places: {
      '8f7bf23': rewordedInAll,
      dc17999: [...rewordedInAll, ...rewordedInLater],
      bdc0222: [
        ...rewordedInAll,
        ...rewordedInLater,
        'packages/guards/src/ensure.test.ts > names both classes',
        'packages/guards/src/ensure.test.ts > gives the path from the label',
        'packages/guards/src/ensure.test.ts > cuts the middle out of a long path',
        'apps/docs/pages/recipes/assertions.md.8.ts',
      ],
    },
  },
];

/** Programs that an earlier release takes, and that cannot be taken again without breaking a later one. Each kind is in a changelog. */
export interface Conflict {
  reason: string;
  /** Matches each program. For a generated one, the text goes on with its error. */
  uses: RegExp[];
}

/** The conflicts among the uses of a function as a value. */
export const conflicts: Conflict[] = [
  {
    reason:
      'dc17999 gave these a last parameter for a function, and refuses anything else there. An index is ignored at run time, so a callback type with fewer parameters still serves.',
    uses: [
      /(forEach|filter)\((exactMap\.getOrThrow|exhaustive\.match(By)?)\)/,
      /(getOrThrow|match(By)?) satisfies .*index/,
      /match(By)?\.call\(/,
    ],
  },
  {
    reason:
      'A union of generic functions can be called only if their type parameters are the same. dc17999 added two to the guards and none to these.',
    uses: [/flag \? exactMap\.isEntr(y|ies) :/],
  },
  {
    reason:
      'These have `never` for an object or a key, or a list that may lack any key. None could give a right answer.',
    uses: [
      /guards\.has(Defined|Present|Tag) satisfies .*index/,
      /withTag\.call\(/,
      /Parameters<typeof exactMap\.totalMap>/,
    ],
  },
];

/** The conflicts among the generated programs. */
export const generatedConflicts: Conflict[] = [
  {
    reason: 'A wrapper reads the last overload, which since dc17999 is the one that copies a total map.',
    uses: [/logged\(totalMap\)/],
  },
  {
    reason:
      'bdc0222 holds the tags of a stored `withTag` to the constraint of a generic value, and its tests rely on that. No value of the constraint can have the tag that the error names.',
    uses: [/withTag\(.* TS2345: .*\{ missing: /],
  },
  {
    reason:
      'dc17999 did not narrow `T | null` in `filter` with these guards, and bdc0222 does. Programs of bdc0222 read the narrowed items.',
    uses: [/T \| null.*guard = (isFunction|isJsonValue); .*items\.filter\(guard\)/],
  },
  {
    reason:
      'bdc0222 keeps `T` in the narrowed type, and its programs use it as a `T`. The compiler then refuses a write through an index signature, as it does after a guard written by hand.',
    uses: [/T \| string.*assertIs\(value, isJsonObject\).*result\.id = .* TS2339: /],
  },
  {
    reason:
      'In a branch that cannot be reached, the value has been `never` since dc17999, and `never` has no keys.',
    uses: [/isDefined\(value\).* else .*hasPresent\(value.* TS2345: /],
  },
];

/** Whether a conflict covers `text`. */
export const isExcused = (text: string, by: Conflict[]): boolean =>
  by.some(({ uses }) => uses.some((pattern) => pattern.test(text)));

/** The patterns that match none of `texts`. They excuse nothing today, and could hide a break tomorrow. */
export const idlePatterns = (texts: string[], by: Conflict[]): RegExp[] =>
  by.flatMap(({ uses }) => uses).filter((pattern) => !texts.some((text) => pattern.test(text)));
