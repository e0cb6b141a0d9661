import { expectTypeOf } from 'expect-type';
import { isBigInt, isBoolean, isNumber, isString, isSymbol } from '@exactkit/guards';

declare const value: 'a' | 1 | true | 2n | symbol | null;

if (isString(value)) expectTypeOf(value).toEqualTypeOf<'a'>();
else if (isNumber(value)) expectTypeOf(value).toEqualTypeOf<1>();
else if (isBoolean(value)) expectTypeOf(value).toEqualTypeOf<true>();
else if (isBigInt(value)) expectTypeOf(value).toEqualTypeOf<2n>();
else if (isSymbol(value)) expectTypeOf(value).toEqualTypeOf<symbol>();
else expectTypeOf(value).toBeNull();

// @ts-expect-error it may be anything else
if (!isString(value)) value.toString();
