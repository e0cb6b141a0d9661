import type { UnlessUnion, AloneAt, CertainKey, Open } from './certain-key.js';
import type { Ensure } from './ensure.js';

/**
 * The positions that `List` is certain to fill: those of one tuple, up to its first optional or rest
 * element. Plain arrays, sets and unions of tuples have none.
 *
 * @example
 * ```ts
 * const position: CertainPositions<['a', 'b', 'c'?]> = '1';
 * ```
 */
export type CertainPositions<List> = RequiredPositions<UnlessUnion<List>> & keyof List;

/**
 * The values that `List` is known to begin with: its elements that are a single literal, up to the first optional or rest
 * element. `CertainElements` also finds those after a rest element, and is faster on a list of hundreds.
 *
 * @example
 * ```ts
 * const held: LeadingElements<['a', 'b' | 'c', ...'d'[]]> = 'a';
 * ```
 */
export type LeadingElements<List> = FilledAt<UnlessUnion<List>, keyof List & `${number}`>;

/** The element at each `Position`, if it is not optional and is a single literal. */
type FilledAt<List, Position extends string> = Position extends unknown
  ? List extends Record<Position, infer Element>
    ? CertainKey<Element>
    : never
  : never;

/** A tuple of one length needs no test for each position. */
type RequiredPositions<List> = List extends readonly unknown[]
  ? [CertainKey<List['length']>] extends [never]
    ? Filled<List, keyof List & `${number}`>
    : keyof List & `${number}`
  : never;

/** Those of `Position` that are not optional in `List`. */
type Filled<List, Position extends PropertyKey> = Position extends unknown
  ? List extends { readonly [_ in Position]: unknown }
    ? Position
    : never
  : never;

/**
 * The values that `List` is known to hold. Those are its elements whose type is a single literal, and that are neither
 * optional nor rest elements. An ordinary array or a union of tuples gives `never`, since it may lack any value.
 *
 * @example
 * ```ts
 * const held: CertainElements<['a', 'b' | 'c', ...'d'[]]> = 'a';
 * ```
 */
export type CertainElements<List> = ElementsAt<List, CertainPositions<List>> | AfterRest<UnlessUnion<List>>;

/** The certain elements that follow a rest element. They have no positions, so they are taken off the end. */
type AfterRest<List> = List extends readonly [...unknown[], unknown]
  ? number extends List['length']
    ? FromEnd<List>
    : never
  : never;

/** Four at a time where there are so many, since the compiler gives up after 1,000 steps. */
type FromEnd<List, Found = never> = List extends readonly [...infer Front, infer A, infer B, infer C, infer D]
  ? FromEnd<Front, Found | CertainKey<A> | CertainKey<B> | CertainKey<C> | CertainKey<D>>
  : List extends readonly [...infer Front, infer Last]
    ? FromEnd<Front, Found | CertainKey<Last>>
    : Found;

/** Where some element is open, it would swallow the literals of its kind before they were judged. */
type ElementsAt<List, Position extends keyof List> = [Open<List[Position]>] extends [never]
  ? AloneAtEach<List, Position>
  : CertainAtEach<List, Position>;

/** Each position is judged alone: `List[number]` cannot tell `['a' | 'b']` from `['a', 'b']`. */
type AloneAtEach<List, Position extends keyof List> = Position extends unknown
  ? AloneAt<List, Position>
  : never;

/** The same, with a test for a literal at each. */
type CertainAtEach<List, Position extends keyof List> = Position extends unknown
  ? CertainKey<List[Position]>
  : never;

/**
 * Maps a list of objects or pairs to the list of their `Field`s, for use with `CertainElements`.
 *
 * @example
 * ```ts
 * const keys: Column<[['a', 1], ['b', 2]], 0> = ['a', 'b'];
 * ```
 */
export type Column<List, Field> = Ensure<
  List extends readonly unknown[] ? { [Position in keyof List]: FieldOf<List[Position], Field> } : [],
  readonly unknown[]
>;

/** `Item[Field]`. The first branch spares the `keyof` of each item, which for a tuple lists every array method. */
type FieldOf<Item, Field> = Item extends { readonly [_ in Field & PropertyKey]: unknown }
  ? Item[Field & PropertyKey]
  : Item[Field & keyof Item];
