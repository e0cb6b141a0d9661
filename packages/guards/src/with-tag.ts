import type { CertainElements } from '@exactkit/types';
import { hasTag } from './has-tag.js';
import type { Allowing } from './internal/fits.js';
import type { HavingTag, Tag } from './internal/having.js';
import type { SureUnder } from './internal/with.js';

/**
 * `hasTag` without its first argument, for `filter` and `find`.
 *
 * @example
 * ```ts
 * type Input = { type: 'click'; x: number } | { type: 'key'; code: string };
 * const inputs: Input[] = [{ type: 'click', x: 4 }, { type: 'key', code: 'Tab' }];
 *
 * inputs.filter(withTag('type', 'click')).map((click) => click.x); // => [4]
 * ```
 */
export function withTag<Key extends PropertyKey, Tags extends readonly Tag[]>(
  key: Key,
  ...tags: Tags
): {
  <Value>(
    object: Value & Allowing<Value, Key, Tags[number]>,
  ): object is HavingTag<Value, Key, Tags> & Allowing<Value, Key, Tags[number]>;
  readonly '~oneWay'?: [HavingTag<unknown, Key, Tags>, SureUnder<Key, CertainElements<Tags>>];
};
export function withTag(key: PropertyKey, ...tags: Tag[]): (object: unknown) => boolean {
  return (object) => hasTag(object, key, ...tags);
}
