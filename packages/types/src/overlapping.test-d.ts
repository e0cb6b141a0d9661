import { expectTypeOf } from 'expect-type';
import type { Overlapping } from '@exactkit/types';

enum Word {
  A = 'a',
}
type UserId = string & { brand: 'user' };
type OrderId = string & { brand: 'order' };

expectTypeOf<Overlapping<'a' | 'b' | 1, string>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Overlapping<'a' | 'b', UserId>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Overlapping<'a' | 'b', 'a' & UserId>>().toEqualTypeOf<'a'>();
expectTypeOf<Overlapping<'a' | 'b', Word.A>>().toEqualTypeOf<'a'>();
expectTypeOf<Overlapping<UserId, OrderId>>().toEqualTypeOf<UserId>();
expectTypeOf<Overlapping<`a${string}`, `${string}b`>>().toEqualTypeOf<`a${string}`>();

expectTypeOf<Overlapping<`user:${string}`, `url:${string}`>>().toBeNever();
expectTypeOf<Overlapping<'auto', `${number}px`>>().toBeNever();
expectTypeOf<Overlapping<1, '1'>>().toBeNever();
expectTypeOf<Overlapping<Date | null, string>>().toBeNever();
