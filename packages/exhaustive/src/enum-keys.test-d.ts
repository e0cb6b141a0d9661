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

// A type that names no member may have any.
declare const reasons: Record<number, string>, anything: object;
expectTypeOf(enumKeys(reasons)).toEqualTypeOf<string[]>();
expectTypeOf(enumKeys(anything)).toEqualTypeOf<string[]>();
expectTypeOf(enumKeys({ Low: 0, parse: () => 0 })).toEqualTypeOf<'Low'[]>();
