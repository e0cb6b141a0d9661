import { wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** A map, as the implementations see it. */
export type LooseMap = Map<unknown, unknown>;

/** Throws unless `map` has a `get` and a `has`. */
export function checkMap(caller: Caller, map: unknown): asserts map is LooseMap {
  const methods = map as Partial<LooseMap> | null | undefined;
  if (typeof methods?.get !== 'function' || typeof methods.has !== 'function')
    throw wrongKind(caller, 'a map', map);
}

/** Throws unless `map` can store `key`. As in the standard, a `WeakMap` refuses a key before any value is computed. */
export function checkWritable(caller: Caller, map: unknown, key: unknown): asserts map is LooseMap {
  checkMap(caller, map);
  if (typeof map.set !== 'function') throw wrongKind(caller, 'a map that can be written', map);
  if (map[Symbol.toStringTag] === 'WeakMap' && !canBeHeldWeakly(key))
    throw wrongKind(caller, 'a key that a WeakMap can hold', key);
}

function canBeHeldWeakly(key: unknown): boolean {
  return typeof key === 'symbol' ? Symbol.keyFor(key) === undefined : Object(key) === key;
}
