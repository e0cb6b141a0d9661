import { expectTypeOf } from 'expect-type';
import type {
  AnyKeyOf,
  Covering,
  Ensure,
  EveryOf,
  ItemOf,
  PresentValue,
  Simplify,
  Tagged,
  WhileGeneric,
} from '@exactkit/types';

expectTypeOf<AnyKeyOf<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Simplify<{ a: 1 } & { readonly b?: 2 }>>().toEqualTypeOf<{ a: 1; readonly b?: 2 }>();
expectTypeOf<EveryOf<[1 | 2] | [2 | 3]>>().toEqualTypeOf<2>();
expectTypeOf<PresentValue<{ a?: 1 | undefined }, 'a'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Tagged<{ k: 'a' } | { k: 'b' | 'c' }, 'k'>[0]>().toEqualTypeOf<'a' | 'b' | 'c'>();

expectTypeOf<ItemOf<readonly [1, 2] | Set<3> | Generator<4>>>().toEqualTypeOf<1 | 2 | 3 | 4>();
expectTypeOf<ItemOf<number>>().toBeNever();

expectTypeOf<Covering<['a'], never>>().toEqualTypeOf<['a']>();
expectTypeOf<Covering<['a'], 'b', 'a'>>().toExtend<{ missing: 'b' }>();
expectTypeOf<Covering<['a'], never, 'a'>>().toExtend<{ repeated: 'a' }>();

expectTypeOf<Ensure<'a', string>>().toEqualTypeOf<'a'>();
expectTypeOf<Ensure<1, string>>().toEqualTypeOf<1>();
expectTypeOf<WhileGeneric<'known', string>>().toBeAny();
export const lengthOf = <Text>(text: Ensure<Exclude<Text, null>, string>): number => text.length;
