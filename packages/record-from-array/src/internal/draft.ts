import { checkIterable, checkOptions, type Choices } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import type { RecordOptions } from './options.js';
import { checkSelector } from './select.js';

/** A record while it is filled. It has no prototype, so neither the `__proto__` setter nor a method is in the way. */
export type Draft<Value = unknown> = Record<PropertyKey, Value | undefined>;

/** An empty record. */
export function emptyDraft<Value>(): Draft<Value> {
  return Object.create(null) as Draft<Value>;
}

/** Checks the arguments that every reducer takes, and gives an empty record. */
export function start<Value>(
  caller: Caller,
  items: Iterable<unknown>,
  key: unknown,
  options: unknown,
  choices: Choices,
): Draft<Value> {
  checkIterable(caller, items);
  checkSelector(caller, key);
  checkOptions(caller, options, choices);
  return emptyDraft();
}

/** The draft, with a prototype if the options ask for one. */
export function finish(draft: Draft, options: RecordOptions | undefined): Draft {
  return options?.nullPrototype === false ? (Object.setPrototypeOf(draft, Object.prototype) as Draft) : draft;
}
