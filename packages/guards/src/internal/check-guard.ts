import { checkKey, wrongKind } from '@exactkit/checks';
import type { Check } from './read-property.js';

/** Returns `guard`, or throws while a guard is being built, so that the built one need not. */
export function checkGuard(caller: string, guard: unknown, position?: PropertyKey): Check {
  if (typeof guard !== 'function')
    throw wrongKind(caller, 'a guard', guard, position === undefined ? '' : ` at ${String(position)}`);
  return guard as Check;
}

/** Checks a key, and the guard for it if there is one. */
export function checkProperty(caller: string, key: unknown, guard: unknown): void {
  checkKey(caller, key);
  if (guard !== undefined) checkGuard(caller, guard);
}

/** Checks a key and its tags. An object can be no tag, and is most likely a list that was not spread. */
export function checkTags(caller: string, key: unknown, tags: readonly unknown[]): void {
  checkKey(caller, key);
  const index = tags.findIndex((tag) => Object(tag) === tag);
  if (index >= 0) throw wrongKind(caller, 'a tag', tags[index], ` at index ${index}`);
}
