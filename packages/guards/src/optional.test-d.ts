import { expectTypeOf } from 'expect-type';
import { instanceOf, isString, optional } from '@exactkit/guards';

declare const union: string | Date | undefined;

if (optional(isString)(union)) expectTypeOf(union).toEqualTypeOf<string | undefined>();
else expectTypeOf(union).toEqualTypeOf<Date>();
if (!optional(instanceOf(Date))(union)) expectTypeOf(union).toEqualTypeOf<string | Date>();
// @ts-expect-error that is no guard
optional(undefined);
