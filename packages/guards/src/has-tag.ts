import type { IfKnown } from '@exactkit/shared-types';
import type { CertainElements } from '@exactkit/types';
import { checkTags } from './internal/check-guard.js';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { Having } from './internal/having.js';
import type { KeyFor, TagFor } from './internal/key-choices.js';
import { read } from './internal/read-property.js';

/**
 * Whether the discriminant `key` is one of `tags`. A tag that no member has does not compile, and a
 * member that allows several tags is narrowed too, which `===` does not do.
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
export function hasTag<
  Value,
  Key extends KeyFor<IfKnown<Value, Constraint, Call>>,
  const Tags extends readonly TagFor<IfKnown<Value, Constraint, Call>, Key>[],
  Constraint = Value,
  Call extends string = 'call',
>(
  object: Value & InferConstraint<Constraint, Call>,
  key: Key,
  ...tags: Tags
): object is Having<Value, [Key], Tags[number], CertainElements<Tags>, Constraint, Call>;
export function hasTag(object: unknown, key: PropertyKey, ...tags: unknown[]): boolean {
  checkTags({ hasTag }, key, tags);
  return tags.includes(read(object, key));
}
