import type { LooseMap } from './check-map.js';

/** The value under `key`, or what `otherwise` gives. `null` and `undefined` are values only if `has` says so. */
export function lookUp(map: LooseMap, key: unknown, otherwise: (key: never) => unknown): unknown {
  const value = map.get(key);
  return value != null || map.has(key) ? value : otherwise(key as never);
}

/** The value under `key`, after storing what `compute` gives if there was none. */
export function lookUpOrInsert(map: LooseMap, key: unknown, compute: (key: never) => unknown): unknown {
  const held = heldUnder(map, key);
  if (held !== absent) return held;
  // A map stores -0 as 0, and the standard method hands its callback the stored form.
  const value = compute((key === 0 ? 0 : key) as never);
  map.set(key, value);
  // A reactive map holds a copy or a proxy of the value, and a cache may hold nothing.
  const stored = heldUnder(map, key);
  return stored === absent ? value : stored;
}

/** A value that no map holds. */
export const absent = {};

/** As `otherwise` for `lookUp`, it makes the result `absent`. */
export const giveAbsent = (): unknown => absent;

/** `get` may have a default, so `has` is asked first. A cache may drop an expired entry in `get`, so `lookUp` asks again. */
function heldUnder(map: LooseMap, key: unknown): unknown {
  return map.has(key) ? lookUp(map, key, giveAbsent) : absent;
}
