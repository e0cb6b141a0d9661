import { wrongKind } from './wrong-kind.js';

/** Returns `key`, or throws. Anything else would be filed under its text, such as `'undefined'`. */
export function checkKey(caller: string, key: unknown, index?: number): PropertyKey {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol') return key;
  throw wrongKind(caller, 'a key', key, index === undefined ? '' : ` at index ${index}`);
}

/** Returns `keys`, or throws for the first that is no key. */
export function checkKeys(caller: string, keys: readonly unknown[]): readonly PropertyKey[] {
  for (let index = 0; index < keys.length; index++) checkKey(caller, keys[index], index);
  return keys as readonly PropertyKey[];
}
