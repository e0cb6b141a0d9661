import { describe, describeTag } from '@exactkit/checks';
import type { LeadingElements } from '@exactkit/types';
import { checkTags } from './internal/check-guard.js';
import { choiceOf, explained, fault, faultAt } from './internal/fault.js';
import { holdsTag } from './internal/holds-tag.js';
import type { KeyFor, TagFor } from './internal/key-choices.js';
import type { ForItems, PropertyGuard } from './property-guard.js';

/**
 * Filters an array of a discriminated union by a field such as `kind` or `type`, and narrows the items. It is `hasTag`
 * without its first argument, to pass to `filter`, `find` or `ensure`.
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
    (object) => holdsTag(object, key, tags),
    (object) => {
      if (Object(object) !== object) return fault('an object', describe(object));
      const isTag = explained(
        (tag) => tags.includes(tag),
        (tag) => fault(choiceOf(tags, describeTag), describeTag(tag)),
      );
      return { ...faultAt(object, key, isTag), fit: -1 };
    },
  );
}
