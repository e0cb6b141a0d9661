import { expectTypeOf } from 'expect-type';
import { isPresent } from '@exactkit/guards';

declare const value: 0 | null | undefined;

if (isPresent(value)) expectTypeOf(value).toEqualTypeOf<0>();
else expectTypeOf(value).toEqualTypeOf<null | undefined>();
export const present = <Item>(items: (Item | null)[]): Item[] => items.filter(isPresent);
// @ts-expect-error it is absent here
if (!isPresent(value)) value.toFixed();
