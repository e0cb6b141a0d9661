import { expectTypeOf } from 'expect-type';
import { totalMap, type Es, type TotalMap } from '@exactkit/exact-map';

export const codes = totalMap([
  [200, 'ok'],
  ['200', 1],
]);
declare const status: 200 | 500;
declare const unknownValue: unknown;

expectTypeOf(codes.get(200)).toEqualTypeOf<string>();
expectTypeOf(codes.get('200')).toEqualTypeOf<number>();
expectTypeOf(
  totalMap([
    ['a', 1],
    ['a', 2],
  ] as const).get('a'),
).toEqualTypeOf<1 | 2>();
if (codes.has(status)) expectTypeOf(status).toEqualTypeOf<200>();
else expectTypeOf(status).toEqualTypeOf<500>();
if (codes.has(unknownValue)) expectTypeOf(codes.get(unknownValue)).toEqualTypeOf<string | number>();
export const annotated: TotalMap<Es<['a', number] | ['b', string]>> = totalMap([
  ['a', 1],
  ['b', 'text'],
]);

declare const optional: [['a', 1], ['b', 2]?];
// @ts-expect-error 'b' may be absent
totalMap(optional);
// @ts-expect-error one entry cannot stand for two keys
totalMap([[status, 1]]);
// @ts-expect-error nor for every object
totalMap([[{}, 1]]);
// @ts-expect-error the key may be 200, whose value is text
totalMap([
  [200, 'ok'],
  [500, 1],
  [status, 1],
]);
// @ts-expect-error 'b' is absent
export const wider: TotalMap<Es<['a', number] | ['b', number]>> = totalMap([['a', 1]]);
// @ts-expect-error `has` would take 'b' for 'a'
export const narrower: TotalMap<Es<['a', number]>> = annotated;
// @ts-expect-error every key stays
codes.delete(200);

// Of a union of maps, a false answer rules out only the keys that all have.
declare const table: TotalMap<Es<['hi', 1]>> | TotalMap<Es<['hi', 1] | ['bye', 2]>>;
declare const word: 'hi' | 'bye' | 'other';
if (table.has(word)) expectTypeOf(word).toExtend<'hi' | 'bye'>();
else expectTypeOf(word).toEqualTypeOf<'bye' | 'other'>();

export const withMethod = totalMap([
  [
    'a',
    {
      size() {
        return 1;
      },
    },
  ],
]);
