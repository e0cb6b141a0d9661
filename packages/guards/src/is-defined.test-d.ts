import { expectTypeOf } from 'expect-type';
import { isDefined } from '@exactkit/guards';

declare const value: 0 | null | undefined;
declare const payload: unknown;

if (isDefined(value)) expectTypeOf(value).toEqualTypeOf<0 | null>();
else expectTypeOf(value).toBeUndefined();
if (!isDefined(payload)) expectTypeOf(payload).not.toBeNever();
export const defined = <Item>(items: (Item | undefined)[]): Item[] => items.filter(isDefined);
// @ts-expect-error null is defined
if (isDefined(value)) value.toFixed();

// It suits a callback that declares `this`.
declare function keep<Item, Kept extends Item>(
  items: Item[],
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- Some libraries declare callbacks so.
  test: (this: void, item: Item) => item is Kept,
): Kept[];
export const kept = <Item>(items: (Item | undefined)[]): Item[] => keep(items, isDefined);
