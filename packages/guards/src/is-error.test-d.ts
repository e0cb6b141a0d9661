import { expectTypeOf } from 'expect-type';
import { isError } from '@exactkit/guards';

declare const caught: unknown;
declare const union: TypeError | string;

if (isError(caught)) expectTypeOf(caught).toEqualTypeOf<Error>();
if (isError(union)) expectTypeOf(union).toExtend<TypeError>();
else expectTypeOf(union).toEqualTypeOf<TypeError | string>();
// @ts-expect-error not every error has a code
if (isError(caught)) expectTypeOf(caught.code);
