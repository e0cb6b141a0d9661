import { expectTypeOf } from 'expect-type';
import { enumKeys } from '@exactkit/exhaustive';

enum Level {
  Low = -1,
  High = 'high',
}

expectTypeOf(enumKeys(Level)).toEqualTypeOf<('Low' | 'High')[]>();
expectTypeOf(enumKeys({ 1: 'one' })).toEqualTypeOf<'1'[]>();
// @ts-expect-error that is no enum
enumKeys('Level');
