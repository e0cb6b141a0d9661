import { wrongKind } from '@exactkit/errors';

/** The value under `key`, or what `otherwise` gives. A stored `undefined` is a value. */
export function lookUp(
  caller: string,
  map: unknown,
  key: unknown,
  otherwise: (key: never) => unknown,
): unknown {
  if (!(map as Partial<Map<unknown, unknown>> | null | undefined)?.get) throw wrongKind(caller, 'a map', map);
  const value = (map as Map<unknown, unknown>).get(key);
  return value !== undefined || (map as Map<unknown, unknown>).has(key) ? value : otherwise(key as never);
}

/** The value under `key`, after storing what `compute` gives if there was none. */
export function lookUpOrInsert(
  caller: string,
  map: unknown,
  key: unknown,
  compute: (key: never) => unknown,
): unknown {
  return lookUp(caller, map, key, () => {
    // A map stores -0 as 0, and the standard method hands its callback the stored form.
    const value = compute((key === 0 ? 0 : key) as never);
    (map as Map<unknown, unknown>).set(key, value);
    return value;
  });
}
