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
