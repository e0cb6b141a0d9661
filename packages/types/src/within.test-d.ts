import { expectTypeOf } from 'expect-type';
import type { Within } from '@exactkit/types';

enum Level {
  Low,
}

expectTypeOf<Within<'a' | 1 | null, string | number>>().toEqualTypeOf<'a' | 1>();
expectTypeOf<Within<number, {}>>().toBeNumber();
expectTypeOf<Within<number, Level>>().toBeNever();
