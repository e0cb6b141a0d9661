import { expectTypeOf } from 'expect-type';
import { isObject } from '@exactkit/guards';

declare const payload: unknown;
declare const union: Date | string[] | (() => void) | string | null;
declare const vague: object;

if (isObject(payload)) expectTypeOf(payload).toEqualTypeOf<Record<PropertyKey, unknown>>();
else expectTypeOf(payload).toBeUnknown();
if (isObject(union)) expectTypeOf(union).toEqualTypeOf<Date | string[]>();
else expectTypeOf(union).toEqualTypeOf<(() => void) | string | null>();
// An `object` may be a function.
if (isObject(vague)) expectTypeOf(vague.key).toBeUnknown();
else expectTypeOf(vague).toEqualTypeOf<object>();
export const idOf = <Value>(value: Value): unknown => (isObject(value) ? value.id : null);
// @ts-expect-error the property is unknown
if (isObject(payload)) payload.id.trim();
