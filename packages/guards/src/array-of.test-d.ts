import { expectTypeOf } from 'expect-type';
import {
  arrayOf,
  isArray,
  isObject,
  isPresent,
  isString,
  withProp,
  type Guard,
  type TwoWayGuard,
} from '@exactkit/guards';

declare const union: string[] | number;

expectTypeOf(arrayOf(isString)).toEqualTypeOf<TwoWayGuard<string[]>>();
expectTypeOf(arrayOf(isObject)).toEqualTypeOf<TwoWayGuard<Record<PropertyKey, unknown>[]>>();
expectTypeOf(arrayOf(isArray)).toEqualTypeOf<TwoWayGuard<(readonly unknown[])[]>>();
expectTypeOf(arrayOf(withProp('id', isString))).toExtend<Guard<{ id: string }[]>>();
if (!arrayOf(isString)(union)) expectTypeOf(union).toBeNumber();
// @ts-expect-error an element may be anything
arrayOf((name: string | null): name is string => name !== null);

// A list of something else passes only when it is empty.
declare const either: string[] | number[];
if (arrayOf(isString)(either)) either.forEach((item) => expectTypeOf(item).toBeString());
else expectTypeOf(either).toEqualTypeOf<number[]>();
declare const oneOrNumbers: [string] | number[];
// @ts-expect-error it may be an empty list of numbers
if (arrayOf(isString)(oneOrNumbers)) expectTypeOf(oneOrNumbers.length).toEqualTypeOf<1>();

// The callbacks of a checked list see its items narrowed.
export const lengths = (names: (string | null)[]): number[] =>
  arrayOf(isString)(names) ? names.map((name) => name.length) : [];
export const sizes = (names: (string | null)[]): number[] =>
  arrayOf(isPresent)(names) ? names.map((name) => name.length) : [];
