import { expectTypeOf } from 'expect-type';
import { isArray } from '@exactkit/guards';

declare const loose: any;
declare const union: string[] | readonly [1, 2] | { id: 1 } | string;
declare const iterable: Iterable<Date>;

if (isArray(loose)) expectTypeOf(loose).toEqualTypeOf<readonly unknown[]>();
if (isArray(union)) expectTypeOf(union).toEqualTypeOf<string[] | readonly [1, 2]>();
else expectTypeOf(union).toEqualTypeOf<{ id: 1 } | string>();
if (isArray(iterable)) expectTypeOf(iterable).toExtend<readonly unknown[] & Iterable<Date>>();
else expectTypeOf(iterable).toEqualTypeOf<Iterable<Date>>();
export const count = <Value>(value: Value): number => (isArray(value) ? value.length : 1);
export const toList = <Item extends string>(value: Item | Item[]): Item[] =>
  isArray(value) ? value : [value];
// @ts-expect-error it may be frozen
if (isArray(iterable)) iterable.pop();

// What is left of an unknown value after a check for `undefined`, and a member that admits any array.
declare const defined: {} | null;
declare const vague: {} | string[];
if (isArray(defined)) expectTypeOf(defined).toEqualTypeOf<readonly unknown[]>();
if (isArray(vague)) expectTypeOf(vague[0]).toBeUnknown();
