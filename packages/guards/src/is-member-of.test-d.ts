import { expectTypeOf } from 'expect-type';
import { isMemberOf } from '@exactkit/guards';

enum Level {
  Low,
  High,
}
declare const method: 'GET' | 'HEAD' | 'POST';
declare const safe: Set<'GET' | 'HEAD'>;
declare const either: 'GET' | 'HEAD';
declare const text: string;
declare const count: number;
declare const maybe: 'GET' | 'POST' | null;

if (isMemberOf(['GET', null], maybe)) expectTypeOf(maybe).toEqualTypeOf<'GET' | null>();
else expectTypeOf(maybe).toEqualTypeOf<'POST'>();
if (isMemberOf(safe, text)) expectTypeOf(text).toEqualTypeOf<'GET' | 'HEAD'>();
if (isMemberOf(new Map<'a', 1>(), text)) expectTypeOf(text).toEqualTypeOf<'a'>();
if (isMemberOf(safe, either)) expectTypeOf(either).toEqualTypeOf<'GET' | 'HEAD'>();
if (isMemberOf([Level.Low], count)) expectTypeOf(count).toEqualTypeOf<Level.Low>();
else expectTypeOf(count).toEqualTypeOf<number>();

// What a collection may lack stays in the false branch, also when checks nest.
if (!isMemberOf([either], method)) expectTypeOf(method).toEqualTypeOf<'GET' | 'HEAD' | 'POST'>();
if (isMemberOf(safe, method) && !isMemberOf(new Set(['GET'] as const), method))
  expectTypeOf(method).not.toExtend<'HEAD'>();
if (isMemberOf(safe, text) && !isMemberOf(safe, text)) expectTypeOf(text).toEqualTypeOf<'GET' | 'HEAD'>();
if (isMemberOf(new Set<'GET' | null>(), maybe)) expectTypeOf(maybe).toBeNullable();
else expectTypeOf(maybe).toEqualTypeOf<'GET' | 'POST' | null>();

export const parse = <Member extends string>(members: readonly Member[], value: string): Member | null =>
  isMemberOf(members, value) ? value : null;
// @ts-expect-error no collection
isMemberOf({ GET: 1 }, text);

// An enum member and its value are one value.
declare const bit: 0 | 5;
if (isMemberOf([Level.Low], bit)) expectTypeOf(bit).toEqualTypeOf<0>();

// Only the elements before a spread are certain.
declare const others: 'HEAD'[];
if (!isMemberOf(['GET', ...others], method)) expectTypeOf(method).toEqualTypeOf<'HEAD' | 'POST'>();

declare const seen: WeakSet<Date>;
declare const payload: unknown;
if (isMemberOf(seen, payload)) expectTypeOf(payload).toEqualTypeOf<Date>();
