import { expectTypeOf } from 'expect-type';
import { appendOnlyMap, exactMap, getOrInsert, totalMap } from '@exactkit/exact-map';

const settings = exactMap([
  ['host', 'db'],
  ['port', 1],
]);
declare const either: 'host' | 'port';
declare const frozen: ReadonlyMap<string, number>;

expectTypeOf(getOrInsert(settings, 'port', 80)).toBeNumber();
expectTypeOf(getOrInsert(new Map<string, string[]>(), 'a', [])).toEqualTypeOf<string[]>();
expectTypeOf(getOrInsert(appendOnlyMap<string, number, 'ages'>(), 'a', 1)).toBeNumber();
export const put = <Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value =>
  getOrInsert(map, key, value);

// @ts-expect-error the key may be 'host'
getOrInsert(settings, either, 80);
// @ts-expect-error the value does not widen the map
getOrInsert(new Map<string, 'a'>(), 'key', 'b');
// @ts-expect-error nor does the key
getOrInsert(new Map<'a', number>(), 'b', 1);
// @ts-expect-error the map is readonly
getOrInsert(frozen, 'a', 1);
// @ts-expect-error a total map gains no keys
getOrInsert(totalMap([['a', 1]]), 'b', 1);
