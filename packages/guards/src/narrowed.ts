import type { Along, KeyList } from './internal/holding.js';
import type { Refined } from './refined.js';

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
export type Narrowed<Value, Path extends KeyList, Target, Sure = Target> = Refined<
  Value,
  Along<Path, Target>,
  Along<Path, Sure, never>
>;
