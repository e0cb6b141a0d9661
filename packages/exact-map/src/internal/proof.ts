import type { CertainKey, KeyId, Literals, Overlapping } from '@exactkit/types';

/** A map in which `has` found `Key`. No map has a proof for an open key. */
export type Proof<Key> = { readonly '~proven'?: { readonly [Each in Key as ProofId<Each>]: 'found' } };

/** The property that stands for a proof of `Key`. */
type ProofId<Key> = [Literals<Key>] extends [never] ? 'an open key' : KeyId<Key>;

/** A map that holds no proof of any key that `Key` may be. Without `object`, other proofs would be refused too. */
export type Removable<Key> = {
  readonly '~proven'?: object & {
    readonly [_ in Ids<Key>]?: 'has() proved this key present, so it cannot be removed here';
  };
};

/** The ids of the literals that `Key` may be. */
type Ids<Key> = Key extends unknown ? ([Literals<Key>] extends [never] ? OpenIds<Key> : KeyId<Key>) : never;

/** An open key may be any literal of its kind, or of a template. */
type OpenIds<Key> = Key extends string
  ? KeyId<Key extends object ? string : Key>
  : KeyId<Overlapping<string | number | bigint | boolean | symbol | null | undefined, Key>>;

/** `Key` if it is one literal, in a form that it can be inferred from. */
export type Provable<Key> = Key & ([CertainKey<Key>] extends [never] ? never : unknown);
