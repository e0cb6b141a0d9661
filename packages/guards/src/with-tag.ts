import type { LeadingElements } from '@exactkit/types';
import { checkTags } from './internal/check-guard.js';
import { explained } from './internal/composite.js';
import { choiceOf, objectWith } from './internal/expectation.js';
import type { KeyFor, TagFor } from './internal/key-choices.js';
import { read } from './internal/read-property.js';
import { oneOf } from './one-of.js';
import type { ForItems, PropertyGuard } from './property-guard.js';

/**
 * `hasTag` without its first argument, for `filter` and `find`.
 *
 * @param key - The field that tells the members of a union apart.
 * @param tags - The values to accept.
 * @returns A guard for an object with one of them.
 *
 * @example
 * ```ts
 * type Input = { type: 'click'; x: number } | { type: 'key'; code: string };
 * const inputs: Input[] = [{ type: 'click', x: 4 }, { type: 'key', code: 'Tab' }];
 *
 * inputs.filter(withTag('type', 'click')).map((click) => click.x); // => [4]
 * ```
 */
export function withTag<
  const Key extends KeyFor<Item>,
  Tags extends readonly TagFor<Item, Key>[],
  Item = unknown,
>(key: Key, ...tags: Tags): ForItems<PropertyGuard<[Key], Tags[number], LeadingElements<Tags>>, Item, Tags>;
export function withTag(key: PropertyKey, ...tags: unknown[]): unknown {
  checkTags({ withTag }, key, tags);
  return explained(
    (object) => tags.includes(read(object, key)),
    () => `${objectWith([key])}: ${choiceOf(tags)}`,
    (object) => object == null || { key, check: oneOf(...(tags as {}[])) },
  );
}
