import { checkKey, oneLine, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import type { Check } from './read-property.js';

/** Returns `guard`, or throws while a guard is being built, so that the built one need not. */
export function checkGuard(caller: Caller, guard: unknown, position?: PropertyKey): Check {
  if (typeof guard !== 'function')
    throw wrongKind(
      caller,
      'a guard',
      guard,
      position === undefined ? '' : ` at ${oneLine(String(position))}`,
    );
  return guard as Check;
}

/** Checks the guards of a rest parameter. */
export function checkGuards(caller: Caller, guards: readonly unknown[]): void {
  for (let index = 0; index < guards.length; index++) checkGuard(caller, guards[index], index);
}

/** Checks a key, and the guard for it if there is one. */
export function checkProperty(caller: Caller, key: unknown, guard: unknown): void {
  checkKey(caller, key);
  if (guard !== undefined) checkGuard(caller, guard);
}

/** Checks a key and its tags. An object can be no tag, and is most likely a list that was not spread. */
export function checkTags(caller: Caller, key: unknown, tags: readonly unknown[]): void {
  checkKey(caller, key);
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    if (typeof tag === 'object' ? tag : typeof tag === 'function')
      throw wrongKind(caller, 'a tag', tag, ` at index ${index}`);
  }
}
