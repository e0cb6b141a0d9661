import { expectTypeOf } from 'expect-type';
import { oneOf, type Guard, type TwoWayGuard } from '@exactkit/guards';

declare const side: 'buy' | 'sell' | 'hold';
declare const some: ('buy' | 'sell')[];
declare const nullable: ('buy' | null)[];

expectTypeOf(oneOf('buy', 1, null)).toEqualTypeOf<TwoWayGuard<'buy' | 1 | null>>();
if (!oneOf('buy', 'sell')(side)) expectTypeOf(side).toEqualTypeOf<'hold'>();
if (!oneOf('hold', ...some)(side)) expectTypeOf(side).toEqualTypeOf<'buy' | 'sell'>();
oneOf(null, ...nullable);
// @ts-expect-error null could not stay in both branches
oneOf(...nullable);
export const among = <Member extends string>(members: readonly Member[]): Guard<Member> => oneOf(...members);

// @ts-expect-error a list must be spread
oneOf(some);
