import type { Hinted, OnlyIf, Stage } from '@exactkit/shared-types';
import type { CertainKey, KeyId, Literals, Overlapping } from '@exactkit/types';

/** A map in which `has` found `Key`. No map has a proof for an open key. `& {}` keeps this name out of hovers. */
export type Proof<Key> = { readonly ' ~proven'?: { readonly [Each in Key as ProofId<Each>]: 'found' } } & {};

/** The property that stands for a proof of `Key`. */
type ProofId<Key> = [Literals<Key>] extends [never] ? 'an open key' : KeyId<Key>;

/** A map that holds no proof of any key that `Key` may be. Without `object`, other proofs would be refused too. */
type WithoutProofOf<Key> = { readonly ' ~proven'?: object & { readonly [_ in LiteralIds<Key>]?: never } };

/**
 * The `this` of `delete` and `clear`: anything if `Key` may be removed from the map `Self`, and otherwise the fault.
 * `Self` is only inferred, so that an error shows the message alone.
 */
export type IfRemovable<Self, Key, Call> = Hinted<
  {
    known: [Self] extends [WithoutProofOf<Key>] ? unknown : RemovalFault;
    generic: { true: unknown; false: RemovalFault }[Self extends WithoutProofOf<Key> ? 'true' : 'false'];
  }[Stage<Self>],
  Self,
  Call
>;

/** What the compile error says. */
type RemovalFault = 'has() proved this key present, so it cannot be removed here';

/** The ids of the literals that `Key` may be. */
type LiteralIds<Key> = Key extends unknown
  ? [Literals<Key>] extends [never]
    ? OpenIds<Key>
    : KeyId<Key>
  : never;

/** An open key may be any literal of its kind, or of a template. */
type OpenIds<Key> = Key extends string
  ? KeyId<Key extends object ? string : Key>
  : KeyId<Overlapping<string | number | bigint | boolean | symbol | null | undefined, Key>>;

/** What `has` adds to a map. It goes in front of the map, so that its `get` is tried first. */
export type WithFoundKey<Key, Value> = {
  readonly ' ~proven'?: Proof<Key>[' ~proven'];
  get(key: Key): Value;
} & {};

/** For the overloads of `has` that deal in proofs: `Key` is one literal among `Keys`. */
export type OnlyIfProvable<Key, Keys> = OnlyIf<
  [CertainKey<Key>] extends [never] ? 'false' : Key extends Keys ? 'true' : 'false'
>;

/** `Key` if it is one literal, in a form that it can be inferred from. */
// IfOneLiteral<'a' | 'b'> is never.
export type IfOneLiteral<Key> = Key & ([CertainKey<Key>] extends [never] ? never : unknown);
