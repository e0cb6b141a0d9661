import type { Caller } from '@exactkit/shared-types';
import { wrongKind } from './wrong-kind.js';

/** Whether a value can name a property as it is. */
export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}

/** Returns `key`, or throws. Anything else would be filed under its text, such as `'undefined'`. */
export function checkKey(caller: Caller, key: unknown, index?: number): PropertyKey {
  if (isKey(key)) return key;
  throw wrongKind(caller, 'a key', key, index === undefined ? '' : ` at index ${index}`);
}

/** Returns `keys`, or throws for the first that is no key. */
export function checkKeys(caller: Caller, keys: readonly unknown[]): readonly PropertyKey[] {
  for (let index = 0; index < keys.length; index++) checkKey(caller, keys[index], index);
  return keys as readonly PropertyKey[];
}
