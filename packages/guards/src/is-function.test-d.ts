import { expectTypeOf } from 'expect-type';
import { isFunction } from '@exactkit/guards';

declare const payload: unknown;
declare const union: ((n: number) => string) | DateConstructor | { id: 1 };

if (isFunction(payload)) expectTypeOf(payload()).toBeUnknown();
if (isFunction(union)) expectTypeOf(union).toEqualTypeOf<((n: number) => string) | DateConstructor>();
else expectTypeOf(union).toEqualTypeOf<{ id: 1 }>();
export const call = <Value>(value: Value): unknown => (isFunction(value) ? value() : value);
// @ts-expect-error what it takes is not known
if (isFunction(payload)) payload(1);

declare const defined: {} | null;
if (isFunction(defined)) expectTypeOf(defined()).toBeUnknown();
