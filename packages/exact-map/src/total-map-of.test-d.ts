import { expectTypeOf } from 'expect-type';
import { totalMapOf, type Es, type TotalMap } from '@exactkit/exact-map';

enum Size {
  S,
  M,
}
type Side = 'left' | 'right';

export const stock = totalMapOf<Size, string[]>()([
  [Size.S, []],
  [Size.M, ['a']],
]);
expectTypeOf(stock).toEqualTypeOf<TotalMap<Es<[Size, string[]]>>>();
expectTypeOf(stock.get(Size.S)).toEqualTypeOf<string[]>();
export const filled = <Value>(value: Value): Value =>
  totalMapOf<boolean, Value>()([
    [true, value],
    [false, value],
  ]).get(true);

// @ts-expect-error 'right' is missing
totalMapOf<Side, number>()([['left', 1]]);
// @ts-expect-error 'left' is repeated
totalMapOf<Side, number>()([
  ['left', 1],
  ['right', 2],
  ['left', 3],
]);
// @ts-expect-error no list has every string
totalMapOf<string, number>()([['left', 1]]);

// A callback in the list gets its parameters' types.
totalMapOf<Side, (width: number) => string>()([
  ['left', (width) => width.toFixed()],
  ['right', String],
]);
