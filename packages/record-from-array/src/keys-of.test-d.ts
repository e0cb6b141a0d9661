import { expectTypeOf } from 'expect-type';
import { keysOf } from '@exactkit/record-from-array';

declare const union: { a: 1 } | { b: 2 };
declare const anything: object;
declare const open: Record<string, number>;

expectTypeOf(keysOf({ a: 1, 1: 2, [Symbol.iterator]: 3 })).toEqualTypeOf<('a' | '1')[]>();
expectTypeOf(keysOf(union)).toEqualTypeOf<('a' | 'b')[]>();
expectTypeOf(keysOf(anything)).toEqualTypeOf<string[]>();
expectTypeOf(keysOf(open)).toEqualTypeOf<string[]>();
expectTypeOf(keysOf([1])).toEqualTypeOf<`${number}`[]>();
export const names = <Source extends object>(source: Source): string[] => keysOf(source);
export const values = <Source extends Record<string, number>>(source: Source) =>
  keysOf(source).map((key) => source[key]);
// @ts-expect-error that is no object
keysOf('text');

// A brand is kept, and own keys that `keyof` leaves out are added.
type Id = string & { brand: 'id' };
enum Level {
  Low,
}
declare const byId: Record<Id, 1>;
declare const byNumber: Record<number, 1>;
declare const found: RegExpExecArray;
expectTypeOf(keysOf(byId)).toEqualTypeOf<Id[]>();
expectTypeOf(keysOf(Level)).toEqualTypeOf<('Low' | '0')[]>();
expectTypeOf(keysOf(byNumber)).toEqualTypeOf<(`${number}` | 'NaN' | 'Infinity' | '-Infinity')[]>();
keysOf(found).includes('index');
export const byKey = keysOf(byNumber).map((key) => byNumber[key]);

// A key keeps its enum.
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
declare const shades: Record<Colour, string>;
expectTypeOf(keysOf(shades)).toEqualTypeOf<Colour[]>();
