import { expectTypeOf } from 'expect-type';
import type { AloneAt, CertainKey, Literals, Open } from '@exactkit/types';

export declare const token: unique symbol;
enum Level {
  Low = -1,
  High = 'high',
}
type Id = string & { brand: 'id' };

expectTypeOf<CertainKey<'a'>>().toEqualTypeOf<'a'>();
expectTypeOf<CertainKey<'toString'>>().toEqualTypeOf<'toString'>();
expectTypeOf<CertainKey<-1.5>>().toEqualTypeOf<-1.5>();
expectTypeOf<CertainKey<1n>>().toEqualTypeOf<1n>();
expectTypeOf<CertainKey<null>>().toEqualTypeOf<null>();
expectTypeOf<CertainKey<typeof token>>().toEqualTypeOf<typeof token>();
expectTypeOf<CertainKey<Level.Low>>().toEqualTypeOf<Level.Low>();

expectTypeOf<CertainKey<'a' | 'b'>>().toBeNever();
expectTypeOf<CertainKey<boolean>>().toBeNever();
expectTypeOf<CertainKey<Level>>().toBeNever();
expectTypeOf<CertainKey<never>>().toBeNever();

expectTypeOf<Literals<string | number | symbol | bigint | object>>().toBeNever();
expectTypeOf<Literals<`${number}px` | Uppercase<string> | Id | ('a' & Id)>>().toBeNever();
expectTypeOf<Literals<any>>().toBeNever();
expectTypeOf<Literals<unknown>>().toBeNever();
expectTypeOf<Literals<'auto' | `${number}px` | boolean>>().toEqualTypeOf<'auto' | boolean>();

expectTypeOf<Open<'a' | 1 | null | Level>>().toBeNever();
expectTypeOf<Open<'auto' | `${number}px` | Id>>().toEqualTypeOf<`${number}px` | Id>();
expectTypeOf<AloneAt<['a', 'b' | 'c'], 0>>().toEqualTypeOf<'a'>();
expectTypeOf<AloneAt<['a', 'b' | 'c'], 1>>().toBeNever();
