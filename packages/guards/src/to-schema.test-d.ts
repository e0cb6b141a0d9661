import { expectTypeOf } from 'expect-type';
import { instanceOf, isNumber, shape, toSchema, type Schema } from '@exactkit/guards';

export const line = toSchema(shape({ qty: isNumber }));
expectTypeOf(line).toEqualTypeOf<Schema<{ qty: number }>>();
expectTypeOf(toSchema(instanceOf(Date))).toEqualTypeOf<Schema<Date>>();

const result = line['~standard'].validate({});
if (result.issues)
  expectTypeOf(result.issues).items.toEqualTypeOf<{ path: PropertyKey[]; message: string }>();
else expectTypeOf(result.value.qty).toBeNumber();

// @ts-expect-error a schema must take any value
toSchema((text: string): text is 'a' => text === 'a');
