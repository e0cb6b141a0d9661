import { checkTags } from './internal/check-guard.js';
import type { KeyFor, Tag, TagFor } from './internal/key-choices.js';
import type { MixedMembers } from './internal/mixed-members.js';
import type { WithTagAt } from './internal/predicate-types.js';
import type { GenericProperty } from './internal/property-types.js';
import { read } from './internal/read-property.js';
import type { AtCall, InferConstraint, Subject } from './internal/subject.js';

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
  Key extends KeyFor<Value> | KeyFor<Subject<Value, Constraint, Call>>,
  const Tags extends readonly (
    (Tag & GenericProperty<Value, Key>) | TagFor<Subject<Value, Constraint, Call>, Key>
  )[],
  Constraint = Value,
  Call extends string = 'call',
>(
  object: Value & InferConstraint<Constraint, Call>,
  key: Key,
  ...tags: Tags
): object is AtCall<
  Call,
  WithTagAt<Subject<Value, Constraint, Call>, Key, Tags, MixedMembers<Value, Constraint, Call>>
>;
export function hasTag(object: unknown, key: PropertyKey, ...tags: unknown[]): boolean {
  checkTags('hasTag', key, tags);
  return tags.includes(read(object, key));
}
