import type { HavingTag, KeyFor, Tag } from './internal/having.js';
import type { GuardInput } from './internal/property.js';
import { read } from './internal/read.js';

/**
 * Whether the discriminant `key` is one of `tags`. A tag that no member has does not compile, and a
 * member that allows several tags is narrowed too, which `===` does not do.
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
  object: Value,
  key: Key,
  ...tags: Tags
): object is HavingTag<Value, Key, Tags> {
  return (tags as readonly unknown[]).includes(read(object, key));
}

/** The tags that `Key` may hold. The second half is for a generic `Value`, which a plain index can read. */
type TagFor<Value, Key extends PropertyKey> = Tag & (GuardInput<Value, Key> | Value[Key & keyof Value]);
