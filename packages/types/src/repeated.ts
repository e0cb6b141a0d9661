import type { Alone, Literals } from './certain-key.js';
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
type RepeatedAt<List, Position extends keyof List> =
  Shared<ByValue<List, Position>> | RepeatedByOpen<List, Position>;

/** Remapping by value unites the positions of equal elements, with no recursion over the list. */
type ByValue<List, Position extends keyof List> = {
  [Place in Places<List, Position> as KeyId<Place[1]>]: Place;
};

/** A `[position, literal]` pair for each literal that may stand at each position. */
type Places<List, Position extends keyof List> = Position extends unknown
  ? PlacesAt<Position, Literals<Required<List>[Position]>>
  : never;

/** The pairs of one position. */
type PlacesAt<Position, Literal> = Literal extends unknown ? [Position, Literal] : never;

/** The literals that `ByValue` found at more than one position. */
type Shared<Index, Id extends keyof Index = keyof Index> = Id extends unknown ? IfSeveral<Index[Id]> : never;

/** The literal of these pairs, if they have more than one position between them. */
type IfSeveral<Place> = [Place] extends [[infer Position, infer Literal]]
  ? [Alone<Position>] extends [never]
    ? Literal
    : never
  : never;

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
