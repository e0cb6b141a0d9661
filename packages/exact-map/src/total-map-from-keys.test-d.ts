import { expectTypeOf } from 'expect-type';
import { totalMapFromKeys } from '@exactkit/exact-map';

export const lengths = totalMapFromKeys(['a', 1], (key) => [key]);
expectTypeOf(lengths.get('a')).toEqualTypeOf<('a' | 1)[]>();

declare const plain: ('a' | 'b')[];
// @ts-expect-error may lack any key
totalMapFromKeys(plain, () => 0);
// @ts-expect-error no such key
lengths.get('b');
