import { expectTypeOf } from 'expect-type';
import { match } from '@exactkit/exhaustive';

enum Level {
  Low = -1,
  High = 'high',
}
declare const token: unique symbol;
declare const light: 'red' | 'green';
declare const mixed: 1 | '1' | typeof token | boolean;
declare const level: Level;
declare const text: string;
declare const count: number;

expectTypeOf(match(light, { red: (red) => [red], green: () => Math.random() })).toEqualTypeOf<
  'red'[] | number
>();
match(level, {
  [Level.Low]: (low) => expectTypeOf(low).toEqualTypeOf<Level.Low>(),
  [Level.High]: (high) => expectTypeOf(high).toEqualTypeOf<Level.High>(),
});
match(mixed, {
  1: (one) => expectTypeOf(one).toEqualTypeOf<1 | '1'>(),
  [token]: () => 0,
  true: (yes) => expectTypeOf(yes).toEqualTypeOf<true>(),
  false: () => 0,
});
export const either = <Result>(stop: Result, go: Result): Result =>
  match(light, { red: () => stop, green: () => go });

declare const maybe: { red: () => 0; green?: () => 1 };
declare const open: Record<string, () => 0>;
// @ts-expect-error 'green' is missing
match(light, { red: (red) => red });
// @ts-expect-error 'blue' is unexpected
match(light, { red: (red) => red, green: () => 0, blue: () => 0 });
// @ts-expect-error 'green' may be missing
match(light, maybe);
// @ts-expect-error any may be missing
match(light, open);
// @ts-expect-error no handlers cover every string
match(text, open);
// @ts-expect-error nor every number
match(count, { [Level.Low]: () => 0 });
// @ts-expect-error the handler takes another member
match(light, { red: (green: 'green') => green, green: () => 0 });
// @ts-expect-error an inherited method is no handler
match('toString', {});

// A type parameter is judged by its constraint.
export const waitAt = <Light extends 'red' | 'green'>(value: Light): number =>
  match(value, { red: (red) => red.length, green: () => 0 });
export function incomplete<Light extends 'red' | 'green'>(value: Light) {
  // @ts-expect-error 'green' is missing
  match(value, { red: () => 0 });
}
export function unbounded<Text extends string>(value: Text) {
  // @ts-expect-error any may be missing
  match(value, open);
}

// `null`, `undefined` and a fallback.
declare const absent: 'red' | null | undefined;
match(absent, {
  red: () => 0,
  null: (none) => expectTypeOf(none).toBeNull(),
  undefined: (none) => expectTypeOf(none).toBeUndefined(),
});
expectTypeOf(
  match(light, { red: () => [1], green: () => [2] }, (other) => other instanceof Date),
).toEqualTypeOf<number[] | boolean>();
export const orNone = <Light extends 'red' | boolean>(value: Light | null): number | string =>
  match(value, { red: () => 1, true: () => 2, false: () => 3, null: () => 4 }, String);
// @ts-expect-error `undefined` is missing
match(absent, { red: () => 0, null: () => 0 });
// @ts-expect-error the fallback excuses no member
match(light, { red: () => 0 }, () => 0);
// @ts-expect-error it may be handed anything
match(light, { red: () => 0, green: () => 0 }, (other: string) => other);

// The declared result guides the handlers, as in a `switch`.
type Tide = 'high' | 'low';
export const flagFor = (tide: Tide): 'red' | 'green' =>
  match(tide, { high: () => 'red', low: () => 'green' });
export const rangeOf = (tide: Tide): [number, number] =>
  match(tide, { high: () => [4, 6], low: () => [0, 2] }, () => [0, 0]);
export const wrongFlag = (tide: Tide): 'red' | 'green' =>
  // @ts-expect-error no such flag
  match(tide, { high: () => 'red', low: () => 'blue' });
