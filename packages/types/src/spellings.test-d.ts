import { expectTypeOf } from 'expect-type';
import type { Spellings } from '@exactkit/types';

expectTypeOf<Spellings<-1.5>>().toEqualTypeOf<-1.5 | '-1.5'>();
expectTypeOf<Spellings<'1'>>().toEqualTypeOf<1 | '1'>();
expectTypeOf<Spellings<'01' | 'a'>>().toEqualTypeOf<'01' | 'a'>();
