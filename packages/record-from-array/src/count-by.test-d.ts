import { expectTypeOf } from 'expect-type';
import { countBy } from '@exactkit/record-from-array';

declare const votes: { side: 'yes' | 'no'; valid: boolean }[];

expectTypeOf(countBy(votes, 'side')).toEqualTypeOf<{ yes?: number; no?: number }>();
expectTypeOf(countBy([{ side: 'yes' }], 'side')).toEqualTypeOf<{ yes: number }>();
// @ts-expect-error a boolean is no key
countBy(votes, 'valid');
