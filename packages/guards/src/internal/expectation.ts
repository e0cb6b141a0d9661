import { describe, expectedBy } from '@exactkit/checks';
import type { Explaining } from '@exactkit/shared-types';
import { isArray } from '../is-array.js';
import { isBigInt } from '../is-big-int.js';
import { isBoolean } from '../is-boolean.js';
import { isDefined } from '../is-defined.js';
import { isFunction } from '../is-function.js';
import { isNumber } from '../is-number.js';
import { isObject } from '../is-object.js';
import { isPresent } from '../is-present.js';
import { isString } from '../is-string.js';
import { isSymbol } from '../is-symbol.js';

/** What `guard` accepts. The smallest guards do not say so themselves, since that would double their bytes. */
export function expectation(guard: Explaining): string {
  const kinds = new Map<unknown, string>([
    [isString, 'a string'],
    [isNumber, 'a number'],
    [isBoolean, 'a boolean'],
    [isBigInt, 'a bigint'],
    [isSymbol, 'a symbol'],
    [isFunction, 'a function'],
    [isObject, 'an object'],
    [isArray, 'an array'],
    [isDefined, 'a defined value'],
    [isPresent, 'a value'],
  ]);
  return kinds.get(guard) ?? expectedBy(guard);
}

/** `values` as a choice. A message is cut before the end of a long one. */
export function choiceOf(values: readonly unknown[]): string {
  return values.slice(0, 30).map(describe).join(' or ') || 'nothing';
}

/** An object, by the keys that are checked. */
export function objectWith(keys: readonly PropertyKey[]): string {
  return `an object with ${keys.map(String).join(', ') || 'any keys'}`;
}
