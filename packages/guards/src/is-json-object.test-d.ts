import { expectTypeOf } from 'expect-type';
import { isJsonObject, type JsonObject, type JsonValue } from '@exactkit/guards';

declare const payload: unknown;
declare const json: JsonValue;

if (isJsonObject(payload)) expectTypeOf(payload).toEqualTypeOf<JsonObject>();
if (isJsonObject(json)) expectTypeOf(json).toExtend<JsonObject>();
else expectTypeOf(json).toEqualTypeOf<JsonValue>();
// @ts-expect-error the property may be any JSON
if (isJsonObject(payload)) payload.name.trim();
