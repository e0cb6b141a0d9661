import { expectTypeOf } from 'expect-type';
import { checkCoverage } from '@exactkit/exhaustive';

declare const received: Set<string>;

expectTypeOf(checkCoverage(['a', 'b'], received)).toEqualTypeOf<{
  missing: ('a' | 'b')[];
  repeated: ('a' | 'b')[];
  unexpected: string[];
}>();
// @ts-expect-error that is no list
checkCoverage(['a'], 1);
