import { expectTypeOf } from 'expect-type';
import { fromEntries, type Lookup } from '@exactkit/record-from-array';

declare const token: unique symbol;
declare const either: 'a' | 'b';
declare const text: string;
declare const count: number;
declare const optional: [['a', 1], ['b', 2]?];
declare const rest: [['a', 1], ...['b', 2][]];
declare const union: [['a', 1]] | [['b', 2]];

export const exported = fromEntries([
  ['host', 'db'],
  [either, 1],
]);
const server = fromEntries([
  ['host', 'db'],
  [1, true],
  [token, null],
]);
expectTypeOf(server).toEqualTypeOf<{ host: 'db'; 1: true; [token]: null }>();
expectTypeOf(fromEntries([[either, 1]])).toEqualTypeOf<{ a?: 1; b?: 1 }>();
expectTypeOf(
  fromEntries([
    ['a', 0],
    [either, 1],
  ]),
).toEqualTypeOf<{ a: 0 | 1; b?: 1 }>();
expectTypeOf(fromEntries(optional).a).toEqualTypeOf<1>();
expectTypeOf(fromEntries(optional).b).toEqualTypeOf<2 | undefined>();
expectTypeOf(fromEntries(rest)).toEqualTypeOf<{ a: 1; b?: 2 }>();
expectTypeOf(fromEntries(union)).toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf(fromEntries(new Map<string, Date>())).toEqualTypeOf<Lookup<string, Date>>();

// One key, two spellings.
expectTypeOf(
  fromEntries([
    [1, 'n'],
    ['1', 's'],
  ])[1],
).toEqualTypeOf<'n' | 's'>();
// An open key may overwrite a literal one.
expectTypeOf(
  fromEntries([
    ['a', 1],
    [text, 2],
  ]).a,
).toEqualTypeOf<1 | 2>();
expectTypeOf(
  fromEntries([
    ['1', 1],
    [count, 2],
  ])[1],
).toEqualTypeOf<1 | 2>();
expectTypeOf(
  fromEntries([
    [text, 1],
    [count, 2],
  ]),
).toExtend<Record<number, 1 | 2>>();
expectTypeOf(
  fromEntries([
    [text, 1],
    [count, 2],
  ]),
).not.toExtend<Record<number, 2>>();

export const boxed = <Value>(value: Value): Value =>
  fromEntries([
    ['value', value],
    ['count', 1],
  ]).value;
export const collected = <Key extends string, Value>(pairs: [Key, Value][]): Partial<Record<Key, Value>> =>
  fromEntries(pairs);
// @ts-expect-error that is no pair
fromEntries([['a']]);
// @ts-expect-error that is no key
fromEntries([[null, 1]]);
