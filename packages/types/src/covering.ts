import type { AnyKeyOf } from './any-key-of.js';
import type { Ensure } from './ensure.js';

/**
 * `List` if nothing is missing or repeated, and otherwise a type such as `{ missing: 'b' }`. As a parameter's type, it
 * puts those members into the compile error. In the function's return type, write `NoInfer<List>`: otherwise an
 * annotation on the result makes TypeScript infer a plain array for the list.
 *
 * @example
 * ```ts
 * declare function both<List extends readonly string[] | []>(
 *   list: Covering<List, Missing<'on' | 'off', List>, Repeated<List>>,
 * ): void;
 * ```
 */
export type Covering<List, Lacking, Twice = never> =
  // Without the conditional, an error would print this name in place of the fault.
  [List] extends [unknown]
    ? [Lacking | Twice] extends [never]
      ? List
      : // Behind an index, the fault stays out of the context of each element, where it would cost time for all.
        { refused: RefusedList<List, Lacking, Twice>; open: never }[Ensure<
          [List] extends [unknown] ? 'refused' : never,
          'open'
        >]
    : never;

/** A type that `List` does not have. A list that is still its constraint has no fault of this kind yet. */
type RefusedList<List, Lacking, Twice> =
  ' ~unread' extends AnyKeyOf<List>
    ? readonly List[number & keyof List][]
    : Fault<Lacking, Twice> & BriefFault<List>;

/** What is wrong with a list. */
type Fault<Lacking, Twice> = [Lacking] extends [never] ? { repeated: Twice } : { missing: Lacking };

/** A short name for `List`, which an error would otherwise print three times. */
type BriefFault<List> = List extends readonly unknown[] ? readonly unknown[] : List;
