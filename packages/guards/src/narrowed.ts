import type { Stage } from '@exactkit/shared-types';
import type { NarrowedKnown } from './internal/narrowed-members.js';
import type { Nested, ReadonlyNested, Steps } from './internal/steps.js';

/**
 * `Value` after a guard has found a `Target` at the end of `Path`. `Sure` is the type of the values that always pass:
 * the false branch loses only the members of `Value` that hold one there. You meet this name in generic code, where the
 * compiler cannot work the type out yet.
 *
 * @example
 * ```ts
 * type Titled<Item> = Narrowed<Item, ['title'], string>;
 *
 * const titleOf = <Item>(item: Titled<Item>): string => item.title;
 * ```
 */
export type Narrowed<Value, Path extends Steps, Target, Sure = Target> = NarrowedTable<
  Value,
  Path,
  Target,
  Sure
>[Stage<NarrowedKnown<Value, Path, Target, Sure>>];

/** What known and generic code see (quirk: declared-variance). */
type NarrowedTable<in out Value, in out Path extends Steps, in out Target, in out Sure> = {
  known: NarrowedKnown<Value, Path, Target, Sure>;
  // A concrete `Value` says for itself whether the property can be written.
  generic: Value & { known: ReadonlyNested<Path, Target>; generic: Nested<Path, Target> }[Stage<Value>];
};
