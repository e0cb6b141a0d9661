import { findMember } from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

enum Tier {
  Free = 'FREE',
  Paid = 'PAID',
}
declare const paid: Set<'basic' | 'pro'>;
declare const plan: 'basic' | 'pro' | 'free';
declare const text: string;

expectTypeOf(findMember(paid, plan)).toEqualTypeOf<'basic' | 'pro' | undefined>();
expectTypeOf(findMember(['s', 1], text)).toEqualTypeOf<'s' | 1 | undefined>();
expectTypeOf(findMember(new Map<'a', Date>(), null)).toEqualTypeOf<'a' | undefined>();
expectTypeOf(findMember([Tier.Free], text)).toEqualTypeOf<Tier.Free | undefined>();
// @ts-expect-error it may be no member
export const sure: 'basic' | 'pro' = findMember(paid, plan);
// @ts-expect-error no collection
findMember({ basic: 1 }, plan);
