import type { AloneAt, Literals, Open } from './certain-key.js';
import type { KeyId } from './key-id.js';
import type { Overlapping } from './overlapping.js';

/**
 * The members that `List` may hold more than once, or `never` if it cannot repeat any.
 *
 * @example
 * ```ts
 * const twice: Repeated<['top', 'left', 'top']> = 'top';
 * ```
 */
export type Repeated<List extends readonly unknown[]> = List extends unknown
  ? RepeatedAt<List, keyof List & `${number}`> | RepeatedByRest<List>
  : never;

/** The repeats among the fixed elements. */
type RepeatedAt<List, Position extends keyof List> = [Open<List[Position]>] extends [never]
  ? Shared<List, ByValue<Places<List, Position>>>
  : | Shared<List, ByValue<Places<{ [Each in keyof List]: Literals<List[Each]> }, Position>>>
    | RepeatedByOpen<List, Position>;

/** A `[position, element]` pair for each position. */
type Places<List, Position extends keyof List> = Position extends unknown
  ? [Position, List[Position]]
  : never;

/**
 * Remapping by value unites the positions of equal elements, with no recursion over the list. Each look-up
 * works the new names out again, for the whole union at once: from pairs that is cached, from `List` it is not.
 */
type ByValue<Place extends [unknown, unknown]> = { [Each in Place as KeyId<Each[1]>]: Each[0] };

/** The elements that `ByValue` found at more than one position. */
type Shared<List, Positions, Id extends keyof Positions = keyof Positions> = Id extends unknown
  ? Positions[Id] extends AloneAt<Positions, Id>
    ? never
    : WithId<List[Positions[Id] & keyof List], Id>
  : never;

/** The members that have this id. */
type WithId<Member, Id> = Member extends unknown ? (KeyId<Member> extends Id ? Member : never) : never;

/** An open element, such as `string`, may equal the others of its kind. */
type RepeatedByOpen<
  List,
  Position extends keyof List,
  All extends keyof List = Position,
> = Position extends unknown
  ? [List[Position]] extends [Literals<List[Position]>]
    ? never
    : Overlapping<List[Exclude<All, Position>], List[Position]>
  : never;

/** A rest element may repeat itself. An index past every fixed element reads its type. */
type RepeatedByRest<List extends readonly unknown[]> = number extends List['length'] ? List[1e9] : never;
