import type { Literals } from './certain-key.js';
import type { Spellings } from './spellings.js';

/**
 * The members of `Candidate` that may be the same value as some `Key`. `Extract` misses the pairs in which
 * neither type holds the other, such as two brands of `string`, or an enum member and its value.
 *
 * @example
 * ```ts
 * const key: Overlapping<'port' | 'host' | 80, `p${string}`> = 'port';
 * ```
 */
export type Overlapping<Candidate, Key> = Candidate extends unknown
  ? true extends (Key extends unknown ? MayEqual<Candidate, Key> : never)
    ? Candidate
    : never
  : never;

/** For two types that are not unions. */
type MayEqual<Left, Right> = [Left] extends [Right]
  ? true
  : [Right] extends [Left]
    ? true
    : [KindOf<Left> & KindOf<Right>] extends [never]
      ? false
      : PrimitivesMeet<Left, Right>;

/** For two primitives of one kind. The compiler intersects exactly only if one of them is a literal. */
type PrimitivesMeet<Left, Right> = [Literals<Left> | Literals<Right>] extends [never]
  ? MayStartAlike<Left, Right>
  : [(Left | EnumValue<Left>) & (Right | EnumValue<Right>)] extends [never]
    ? false
    : true;

/** The plain literal behind an enum member. */
type EnumValue<Key> = Extract<Spellings<Literals<Key>>, KindOf<Key>>;

/** Templates are told apart by their fixed beginnings, and otherwise taken to overlap. */
type MayStartAlike<Left, Right> = [Left, Right] extends [
  `${infer LeftHead}${infer LeftRest}`,
  `${infer RightHead}${infer RightRest}`,
]
  ? [LeftHead, RightHead] extends [Literals<LeftHead>, Literals<RightHead>]
    ? LeftHead extends RightHead
      ? MayStartAlike<LeftRest, RightRest>
      : false
    : true
  : true;

/** The primitive type that `Key` is a kind of. */
type KindOf<Key, Kind = string | number | bigint | symbol | boolean> = Kind extends unknown
  ? Key extends Kind
    ? Kind
    : never
  : never;
