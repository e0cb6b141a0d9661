import {
  arrayOf,
  assertIs,
  hasProp,
  partition,
  shape,
  withProp,
  type OneWayGuard,
  type TwoWayGuard,
} from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

// Guards that a user wrote with a type parameter.

declare const isFilled: <Item>(item: Item | null | undefined) => item is Item;
declare const isClick: <Each extends { type: string }>(
  each: Each,
) => each is Extract<Each, { type: 'click' }>;
type Click = { type: 'click'; x: number };
declare const names: (string | null)[], user: { name: string | null }, input: Click | { type: 'key' };

expectTypeOf(partition(names, isFilled)).toEqualTypeOf<[passing: string[], failing: (string | null)[]]>();
if (hasProp(user, 'name', isFilled)) expectTypeOf(user.name).toEqualTypeOf<string>();
else expectTypeOf(user.name).toEqualTypeOf<string | null>();
export function clickAt(): number {
  assertIs(input, isClick);
  return input.x;
}
expectTypeOf(arrayOf(isFilled)).toEqualTypeOf<OneWayGuard<unknown[]>>();

// A guard that does accept everything is still exact, and so is one for presence alone.
declare const isAnything: (value: unknown) => value is unknown;
expectTypeOf(shape({ id: isAnything })).toEqualTypeOf<TwoWayGuard<{ id: unknown }>>();
expectTypeOf(arrayOf(withProp('id'))).toEqualTypeOf<TwoWayGuard<{ id: unknown }[]>>();
