import { expectTypeOf } from 'expect-type';
import { fromKeys } from '@exactkit/record-from-array';

declare const plain: ('x' | 'y')[];

expectTypeOf(fromKeys(['x', 'y'], (axis) => [axis])).toEqualTypeOf<{ x: ('x' | 'y')[]; y: ('x' | 'y')[] }>();
expectTypeOf(fromKeys(plain, () => 0)).toEqualTypeOf<{ x?: number; y?: number }>();
export const zeros = <Key extends string>(keys: Key[]): Partial<Record<Key, number>> =>
  fromKeys(keys, () => 0);
// @ts-expect-error the list may lack any key
export const total = <Key extends string>(keys: Key[]): Record<Key, number> => fromKeys(keys, () => 0);
// @ts-expect-error that is no key
fromKeys([true], () => 0);

// A key that every object inherits keeps its own type.
declare const inherited: ('toString' | 'a')[];
expectTypeOf(fromKeys(inherited, () => 0).toString).toEqualTypeOf<number | undefined>();

// A key after a spread is as certain as one before it.
expectTypeOf(fromKeys([...plain, 'z'], () => 0)).toEqualTypeOf<{ x?: number; y?: number; z: number }>();
