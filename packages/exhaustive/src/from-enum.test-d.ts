import { fromEnum } from '@exactkit/exhaustive';
import { expectTypeOf } from 'expect-type';

enum Level {
  Low,
  High,
}
enum Side {
  Buy = 'buy',
}
declare const vague: { A: 'a'; B: 'b' | 'c' };
declare const either: typeof Level | typeof Side;

expectTypeOf(fromEnum(Level, (level) => [level])).toEqualTypeOf<Record<Level, Level[]>>();
expectTypeOf(fromEnum({ On: 'on' } as const, (_value, name) => [name])).toEqualTypeOf<{ on: 'On'[] }>();
expectTypeOf(fromEnum(vague, () => 0)).toEqualTypeOf<{ a: number; b?: number; c?: number }>();
expectTypeOf(fromEnum(either, () => 0)[Side.Buy]).toEqualTypeOf<number | undefined>();
export const ticked: Record<Level, true> = fromEnum(Level, () => true);
export const zeros = <Enum extends Record<keyof Enum, string> & object>(
  source: Enum,
): Partial<Record<Enum[keyof Enum], number>> => fromEnum(source, () => 0);
// @ts-expect-error that is no enum
fromEnum({ on: true }, () => 0);
