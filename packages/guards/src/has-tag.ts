import type { PlainWhileGeneric } from '@exactkit/shared-types';
import type { LeadingElements } from '@exactkit/types';
import { checkTags } from './internal/check-guard.js';
import type { Having, SurelyHolding } from './internal/holding.js';
import { holdsTag } from './internal/holds-tag.js';
import type { KeyFor, Subject, TagFor } from './internal/key-choices.js';

/**
 * Checks which member of a discriminated union an object is, by a field such as `kind` or `type`. You can accept
 * several tags at once. A tag that no member has is a compile error.
 *
 * A member that allows several tags is narrowed too, which `===` does not do.
 *
 * @param object - The object to check.
 * @param key - The field that tells the members of a union apart.
 * @param tags - The values to accept.
 * @returns Whether the field holds one of them.
 *
 * @example
 * ```ts
 * type Job = { state: 'queued' } | { state: 'done' | 'failed'; ms: number };
 *
 * const timeOf = (job: Job) => (hasTag(job, 'state', 'done', 'failed') ? job.ms : 0);
 * timeOf({ state: 'done', ms: 12 }); // => 12
 * ```
 */
export function hasTag<Value, Key extends KeyFor<Value>, const Tags extends readonly TagFor<Value, Key>[]>(
  object: Subject<Value>,
  key: Key,
  ...tags: Tags
): object is PlainWhileGeneric<
  Value,
  SurelyHolding<[Key], LeadingElements<Tags>>,
  Having<Value, [Key], Tags[number], LeadingElements<Tags>>
>;
export function hasTag(object: unknown, key: PropertyKey, ...tags: unknown[]): boolean {
  checkTags({ hasTag }, key, tags);
  return holdsTag(object, key, tags);
}
