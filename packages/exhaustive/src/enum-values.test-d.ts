import { expectTypeOf } from 'expect-type';
import { enumValues } from '@exactkit/exhaustive';

enum Level {
  Low = -1,
  High = 'high',
}
enum Flag {
  A,
  B,
}

const levels = enumValues(Level);
expectTypeOf(levels).toExtend<Level[]>();
expectTypeOf<Level[]>().toExtend<typeof levels>();
// The names that the reverse mappings hold are not among the values.
expectTypeOf(enumValues(Flag)).toExtend<Flag[]>();
expectTypeOf(enumValues({ on: 1, off: 0 } as const)).toEqualTypeOf<(0 | 1)[]>();
// @ts-expect-error that is no enum
enumValues({ on: true });

// A type that names no member may have any, and a function is no member.
declare const reasons: Record<number, string>, anything: object;
expectTypeOf(enumValues(reasons)).toEqualTypeOf<string[]>();
expectTypeOf(enumValues(anything)).toEqualTypeOf<unknown[]>();
expectTypeOf(enumValues({ Low: 0, parse: () => 1 } as const)).toEqualTypeOf<0[]>();

// A helper that takes any enum.
export const sorted = <Enum extends Record<string, string>>(source: Enum): Enum[keyof Enum][] =>
  enumValues(source).sort((left, right) => left.localeCompare(right));
export const names = <Enum extends Record<string, string | number>>(source: Enum): string[] =>
  // @ts-expect-error a member may be a number
  enumValues(source);
