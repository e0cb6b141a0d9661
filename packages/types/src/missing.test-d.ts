import { expectTypeOf } from 'expect-type';
import type { Missing } from '@exactkit/types';

enum Level {
  Low,
  High,
}

expectTypeOf<Missing<'a' | 'b', ['b', 'a']>>().toBeNever();
expectTypeOf<Missing<Level, [Level.Low, Level.High]>>().toBeNever();
expectTypeOf<Missing<never, []>>().toBeNever();

expectTypeOf<Missing<'a' | 'b', ['a' | 'b', 'b']>>().toEqualTypeOf<'a'>();
expectTypeOf<Missing<1 | '1', [1]>>().toEqualTypeOf<'1'>();
expectTypeOf<Missing<string, ['a']>>().toEqualTypeOf<string>();
expectTypeOf<Missing<number, [Level.Low]>>().toEqualTypeOf<number>();
