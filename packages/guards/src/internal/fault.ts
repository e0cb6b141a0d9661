// How a guard says why a value failed. Each of ours carries an `explain` function, which runs only after a failure.
import { describe, describeKey, oneLine } from '@exactkit/checks';
import { absent, read, type Check } from './read-property.js';

/** Where a value failed, and why. Its texts are safe in a log. */
export interface Mismatch {
  /** The keys from the checked value down to the one at fault. */
  path: PropertyKey[];
  /** The same path as text, such as `.lines[0].qty`. */
  where: string;
  got: string;
  expected: string;
  /** The tags of the checked value that matched, less those that did not. `anyOf` follows the member that fits best. */
  fit?: number | undefined;
}

/** A guard of ours or of the user's, with what ours may carry. */
export interface Explained extends Check {
  explain?: (value: unknown) => Mismatch;
  /** In a `shape`, the key may be absent. */
  optional?: true;
  /** In a `shape`, the field may be the tag of a union. */
  literal?: true;
}

/** `check`, with its explanation. */
export function explained(check: Explained, explain: (value: unknown) => Mismatch): Explained {
  check.explain = explain;
  return check;
}

/** A guard that looks at a value as a whole, and wants it to be `expected`. */
export function expecting(expected: string, check: Check): Explained {
  return explained(check, (value) => fault(expected, describe(value)));
}

/** A fault in the checked value itself. */
export function fault(expected: string, got: string): Mismatch {
  return { path: [], where: '', got, expected };
}

/** Why `value` failed `guard`. A function that is written in place under `key` is named after it, which says nothing. */
export function faultIn(value: unknown, guard: Explained, key?: PropertyKey): Mismatch {
  if (guard.explain) return guard.explain(value);
  const name = guard.name && guard.name !== key ? oneLine(guard.name) : 'its guard';
  return fault(`a value that passes ${name}`, describe(value));
}

/** Why the property `key` of `parent` failed `guard`. `step` is its part of the path, as text. */
export function faultAt(
  parent: unknown,
  key: PropertyKey,
  guard: Explained,
  step = fieldStep(key),
): Mismatch {
  const held = read(parent, key);
  const { path, where, got, expected } = faultIn(held === absent ? undefined : held, guard, key);
  return { path: [key, ...path], where: step + where, got: held === absent ? 'missing' : got, expected };
}

/** A step to a field that the user's code names, which is shown whole. */
function fieldStep(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${oneLine(String(key))}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${oneLine(JSON.stringify(key), 200)}]`;
}

/** A step to a key that comes from the data. */
export function keyStep(key: PropertyKey): string {
  return `[${describeKey(key)}]`.replace(/^\["([a-z_$][\w$]*)"\]$/i, '.$1');
}

/** The values of a `oneOf` or a `withTag`, as what it expects. */
export function choiceOf(values: readonly unknown[], show: (value: unknown) => string): string {
  return values.slice(0, 30).map(show).join(' or ') || 'nothing';
}
