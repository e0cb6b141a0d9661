import { expectTypeOf } from 'expect-type';
import { assertIs, isNumber, isString, recordOf, type Guard } from '@exactkit/guards';

export function narrows(payload: unknown, union: 'a' | 1, point: { x: 1 } | { y: 2 }) {
  assertIs(payload, recordOf(isNumber), 'scores');
  expectTypeOf(payload).toEqualTypeOf<Record<string, number>>();
  assertIs(union, isString);
  expectTypeOf(union).toEqualTypeOf<'a'>();
  assertIs(point, (value): value is { x: 1 } => 'x' in value);
  expectTypeOf(point).toEqualTypeOf<{ x: 1 }>();
  // @ts-expect-error that is no guard
  assertIs(payload, Boolean);
}

export function parse<Type>(value: unknown, guard: Guard<Type>): Type {
  assertIs(value, guard);
  return value;
}
