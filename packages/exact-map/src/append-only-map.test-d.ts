import { expectTypeOf } from 'expect-type';
import { appendOnlyMap, type AppendOnlyMap } from '@exactkit/exact-map';

export const ages = appendOnlyMap<string, number, 'ages'>([['ann', 30]]);
const sizes = appendOnlyMap<string, number, 'sizes'>();
declare const name: string;
declare const either: 'a' | 'b';
declare const loose: any;

if (ages.has(name)) {
  expectTypeOf(ages.get(name)).toBeNumber();
  expectTypeOf(sizes.get(name)).toEqualTypeOf<number | undefined>();
  if (sizes.has(name)) expectTypeOf(ages.get(name) + sizes.get(name)).toBeNumber();
  if (!ages.has(name)) expectTypeOf(name).not.toBeNever();
} else expectTypeOf(name).toEqualTypeOf<string>();
if (ages.has(either)) expectTypeOf(ages.get(either)).toBeNumber();
else expectTypeOf(either).toEqualTypeOf<'a' | 'b'>();
if (ages.has('ann')) expectTypeOf(ages.get('ann')).toBeNumber();
expectTypeOf(ages.get(loose)).toEqualTypeOf<number | undefined>();

// A map without a name, and a key that may be null, prove nothing.
const unnamed = appendOnlyMap<string, number>();
if (unnamed.has(name)) expectTypeOf(unnamed.get(name)).toEqualTypeOf<number | undefined>();
declare const maybe: string | null;
if (appendOnlyMap<string | null, 1, 'maybe'>().has(maybe)) expectTypeOf(maybe).toEqualTypeOf<string | null>();

export function memo<Key extends object, Value>(
  cache: AppendOnlyMap<Key, Value, 'memo'>,
  key: Key,
  value: Value,
): Value {
  return cache.has(key) ? cache.get(key) : value;
}

// @ts-expect-error nothing can be removed
ages.clear();
// @ts-expect-error nor through Map
export const asMap: Map<string, number> = ages;
// @ts-expect-error another name
export const renamed: AppendOnlyMap<string, number, 'sizes'> = ages;
