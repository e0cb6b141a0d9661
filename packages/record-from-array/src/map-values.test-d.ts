import { mapValues } from '@exactkit/record-from-array';
import { expectTypeOf } from 'expect-type';

interface Limits {
  readonly min: number;
  max?: number;
  label: string | undefined;
  1: number;
}
class Timer {
  ms = 0;
  stop(): void {}
}
enum Level {
  Low,
}
declare const limits: Limits;
declare const open: Record<string, any>;
declare const union: { a: 1 } | { b: 'two' };

const mapped = mapValues(limits, (value, key) => {
  expectTypeOf(value).toEqualTypeOf<number | string>();
  expectTypeOf(key).toEqualTypeOf<'min' | 'max' | 'label' | '1'>();
  return new Date();
});
expectTypeOf(mapped).toEqualTypeOf<{ min: Date; max?: Date; label: Date | undefined; 1: Date }>();
expectTypeOf(mapValues(open, () => 0)).toEqualTypeOf<Record<string, number | undefined>>();
expectTypeOf(mapValues(union, (value) => [value])).toEqualTypeOf<
  { a: (1 | 'two')[] } | { b: (1 | 'two')[] }
>();
expectTypeOf(mapValues({ run: () => 1 }, (run) => run())).toEqualTypeOf<{ run: number }>();
expectTypeOf(mapValues(new Timer(), () => 0)).toEqualTypeOf<{ ms: number; stop?: number }>();
mapValues(Level, (value) => expectTypeOf(value).toEqualTypeOf<Level | 'Low'>());
// @ts-expect-error the function cannot take every value
mapValues(limits, (value: number) => value);
// @ts-expect-error an array has `map`
mapValues([1], String);

declare const form: { name: string | undefined; age?: number }, flag: boolean;
const filled = mapValues(
  form,
  (field) => {
    expectTypeOf(field).toEqualTypeOf<string | number | undefined>();
    return 0;
  },
  { skipUndefined: false },
);
expectTypeOf(filled).toEqualTypeOf<{ name: number; age?: number }>();
// With an option that may be either, both are allowed for.
expectTypeOf(mapValues(form, (field) => [field], { skipUndefined: flag }).name).toEqualTypeOf<
  (string | number | undefined)[] | undefined
>();
// @ts-expect-error its entries are not its properties
mapValues(new Map([['a', 1]]), String);
// @ts-expect-error nor are these
mapValues(new Set(['a']), String);

// An option that may be absent may skip.
declare const scores: { ann: number | undefined };
expectTypeOf(mapValues(scores, () => 0, flag ? { skipUndefined: false } : {}).ann).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(mapValues(scores, () => 0, flag ? { skipUndefined: false } : undefined).ann).toEqualTypeOf<
  number | undefined
>();
