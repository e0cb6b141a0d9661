import type { ValueAt } from '@exactkit/shared-types';
import type { KeyId, Open, Spellings } from '@exactkit/types';
import type { Steps } from './steps.js';

/**
 * The members of `Value` that are worth a closer look for a `Target` at the end of `Path`. It only drops members
 * that cannot pass, and cheaply: in an application's unions that is nearly all of them.
 */
// Candidates<Dot | Bar, ['kind'], 'bar'> is Bar, and Candidates<Dot | Bar, ['length'], unknown> is Bar.
export type Candidates<Value, Path extends Steps, Target> = Path extends readonly []
  ? Value
  : [Path['length'], Open<Target>] extends [1, never]
    ? ByTag<Value, Path[0], Target>
    : ByKey<Value, Path[0]>;

/** The members that may have `Key`. Its spellings and the test for an inherited key are made once for all. */
type ByKey<
  Value,
  Key extends PropertyKey,
  Spelt = Spellings<Key>,
  Lacking = { readonly [_ in Key]?: never } & {},
> = Value extends unknown
  ? keyof Value extends never
    ? Value
    : Spelt & keyof Value extends never
      ? Value extends Lacking & object
        ? never
        : Value
      : Value
  : never;

/** Where `Key` holds only literals, the members that allow one of the literal `Tags`. */
type ByTag<Value, Key extends PropertyKey, Tags> = [Key] extends [keyof Value]
  ? [Open<Value[Key]>] extends [never]
    ? ValueAt<ByTagId<Value, Key>, KeyId<Tags>>
    : Value
  : ByKey<Value, Key>;

/** The members by each of their tags. The compiler makes this once for a union, and every check shares it. */
type ByTagId<Value, Key extends keyof Value> = {
  [Pair in WithOwnTag<Value, Key> as KeyId<Pair[0]>]: Pair[1];
};

/** A `[tags, member]` pair for each member. */
type WithOwnTag<Value, Key extends keyof Value> = Value extends unknown ? [Value[Key], Value] : never;
