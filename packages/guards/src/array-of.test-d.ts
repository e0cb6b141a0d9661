import { expectTypeOf } from 'expect-type';
import { arrayOf, isArray, isObject, isString, withProp, type Guard } from '@exactkit/guards';

declare const union: string[] | number;

expectTypeOf(arrayOf(isString)).toEqualTypeOf<Guard<string[]>>();
expectTypeOf(arrayOf(isObject)).toEqualTypeOf<Guard<Record<PropertyKey, unknown>[]>>();
expectTypeOf(arrayOf(isArray)).toEqualTypeOf<Guard<(readonly unknown[])[]>>();
expectTypeOf(arrayOf(withProp('id', isString))).toExtend<Guard<{ id: string }[]>>();
if (!arrayOf(isString)(union)) expectTypeOf(union).toBeNumber();
// @ts-expect-error an element may be anything
arrayOf((name: string | null): name is string => name !== null);
