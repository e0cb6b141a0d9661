import type { StillA } from '@exactkit/shared-types';
import type { CertainElements } from '@exactkit/types';
import { checkTags } from './internal/check-guard.js';
import type { Tag } from './internal/key-choices.js';
import type { MixedMembers } from './internal/mixed-members.js';
import type { WithTagAt } from './internal/predicate-types.js';
import { read } from './internal/read-property.js';
import type {
  LateSpellingCheck,
  IsUnchecked,
  KeyIn,
  TagsIn,
  UnknownTags,
} from './internal/spelling-checks.js';
import type { AtCall, InferConstraint, SubjectAt } from './internal/subject.js';
import type { ForItems, SureUnder } from './internal/with-guards.js';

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
  const Key extends KeyIn<Item, Key, Call>,
  Tags extends TagsIn<Item, Key, Tags, Call>,
  Item = unknown,
  Call = 'call',
>(key: Key, ...tags: Tags): ForItems<TagGuard<Key, Tags, IsUnchecked<Item, Call>>, Item, Call>;
export function withTag(key: PropertyKey, ...tags: unknown[]): (object: unknown) => boolean {
  checkTags('withTag', key, tags);
  return (object) => tags.includes(read(object, key));
}

/** A guard for one of `Tags` under `Key`. */
type TagGuard<Key extends PropertyKey, Tags extends readonly Tag[], Unchecked> = {
  <Value, Constraint = Value, Call extends string = 'call'>(
    object: Value &
      InferConstraint<Constraint, Call> &
      (Unchecked extends true
        ? LateSpellingCheck<Value, UnknownTags<Value, Key, Tags[number]>, Call>
        : unknown),
  ): object is AtCall<
    Call,
    WithTagAt<SubjectAt<Value, Constraint, Key, Call>, Key, Tags, MixedMembers<Value, Constraint, Call>> &
      StillA<Value, Call>
  >;
  readonly ' ~oneWay'?: [WithTagAt<unknown, Key, Tags>, SureUnder<Key, CertainElements<Tags>>];
};
