import type { StillA } from '@exactkit/shared-types';
import type { CertainElements } from '@exactkit/types';
import { checkTags } from './internal/check-guard.js';
import type { Tag } from './internal/choices.js';
import type { HavingTag } from './internal/having.js';
import { read } from './internal/read.js';
import type { CheckedLate, IsUnchecked, KeyIn, TagsIn, UnknownTags } from './internal/spelling.js';
import type { AtCall, InferConstraint, IsMixed, SubjectAt } from './internal/subject.js';
import type { ForItems, SureUnder } from './internal/with.js';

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
export function withTag<
  const Key extends KeyIn<Item, Key, Call>,
  Tags extends TagsIn<Item, Key, Tags, Call>,
  Item = unknown,
  Call = 'call',
>(key: Key, ...tags: Tags): ForItems<WithTag<Key, Tags, IsUnchecked<Item, Call>>, Item, Call>;
export function withTag(key: PropertyKey, ...tags: unknown[]): (object: unknown) => boolean {
  checkTags('withTag', key, tags);
  return (object) => tags.includes(read(object, key));
}

/** A guard for one of `Tags` under `Key`. */
type WithTag<Key extends PropertyKey, Tags extends readonly Tag[], Unchecked> = {
  <Value, Constraint = Value, Call extends string = 'call'>(
    object: Value &
      InferConstraint<Constraint, Call> &
      (Unchecked extends true ? CheckedLate<Value, UnknownTags<Value, Key, Tags[number]>, Call> : unknown),
  ): object is AtCall<
    Call,
    HavingTag<SubjectAt<Value, Constraint, Key, Call>, Key, Tags, IsMixed<Value, Constraint, Call>> &
      StillA<Value, Call>
  >;
  readonly ' ~oneWay'?: [HavingTag<unknown, Key, Tags>, SureUnder<Key, CertainElements<Tags>>];
};
