import {
  instanceOf,
  isNumber,
  isString,
  tupleOf,
  type Guard,
  type OneWayGuard,
  type TwoWayGuard,
} from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

declare const value: [string, number] | (string | number)[] | null;
declare const some: Guard<string>[];

expectTypeOf(tupleOf(isString, isNumber)).toEqualTypeOf<TwoWayGuard<[string, number]>>();
expectTypeOf(tupleOf(isString, instanceOf(Date))).toEqualTypeOf<OneWayGuard<[string, Date]>>();
expectTypeOf(tupleOf(...some)).toEqualTypeOf<OneWayGuard<string[]>>();
if (tupleOf(isString, isNumber)(value)) expectTypeOf(value[1]).toBeNumber();
else expectTypeOf(value).toEqualTypeOf<(string | number)[] | null>();
// @ts-expect-error that is no guard
tupleOf(isString, 1);

declare const pair: [string, number] | [number, number];
if (tupleOf(isString, isNumber)(pair)) expectTypeOf(pair).toEqualTypeOf<[string, number]>();
