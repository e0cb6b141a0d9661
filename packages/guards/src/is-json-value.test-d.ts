import { expectTypeOf } from 'expect-type';
import { arrayOf, isJsonValue, type Guard, type JsonValue } from '@exactkit/guards';

declare const payload: unknown;
declare const union: string | number | undefined;
declare const list: number[] | string;

if (isJsonValue(payload)) expectTypeOf(payload).toEqualTypeOf<JsonValue>();
else expectTypeOf<number | undefined>().toExtend<typeof payload>();
// NaN is a number, also inside a guard built from this one.
if (isJsonValue(union)) expectTypeOf(union).toExtend<string | number>();
else expectTypeOf(union).toEqualTypeOf<number | undefined>();
if (!arrayOf(isJsonValue)(list)) expectTypeOf(list).toEqualTypeOf<number[] | string>();
export const asGuard: Guard<JsonValue> = isJsonValue;
export const toJson = <Value>(value: Value): JsonValue => (isJsonValue(value) ? value : null);
// @ts-expect-error it may be null
if (isJsonValue(payload)) payload.valueOf();
