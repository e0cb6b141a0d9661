import { expectTypeOf } from 'expect-type';
import type { JsonObject, JsonValue } from '@exactkit/types';

expectTypeOf({ list: [1, 'two', null, { deep: true }] }).toExtend<JsonObject>();
expectTypeOf([1, [2]] as const).toExtend<JsonValue>();

expectTypeOf<undefined>().not.toExtend<JsonValue>();
expectTypeOf<{ at: Date }>().not.toExtend<JsonValue>();
expectTypeOf<number[]>().not.toExtend<JsonObject>();
