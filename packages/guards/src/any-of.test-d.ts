import { expectTypeOf } from 'expect-type';
import { anyOf, instanceOf, isNumber, isString, type Guard, type TwoWayGuard } from '@exactkit/guards';

declare const union: string | Date | null;
declare const some: Guard<string>[];

expectTypeOf(anyOf(isString, isNumber)).toEqualTypeOf<TwoWayGuard<string | number>>();
if (!anyOf(isString, instanceOf(Date))(union)) expectTypeOf(union).toEqualTypeOf<Date | null>();
if (!anyOf(...some)(union)) expectTypeOf(union).toEqualTypeOf<string | Date | null>();
// @ts-expect-error that is no guard
anyOf(isString, 1);
