/* eslint-disable @typescript-eslint/no-generated-empty-object-type -- these have keys once the keys are known */
import type { Uninferred, Without } from '@exactkit/shared-types';
import type { CertainKey, Ensure, LeadingElements } from '@exactkit/types';
import type { Refined } from '../refined.js';

// A check on a property is a check whose target is an object type. These make that type.

/** A list of keys, or the steps of a path. */
export type KeyList = readonly PropertyKey[];

/** The members of the type of `List` that it may lack. */
// Uncertain<['a', 'b' | 'c']> is 'b' | 'c'.
export type Uncertain<List extends readonly unknown[]> = Without<List[number], LeadingElements<List>>;

/** Has a `Target` under each of `Keys` that is one literal. Any other key can be read, and nothing is claimed of it. */
// Holding<['a', 'b'], 1> is { a: 1; b: 1 }.
export type Holding<Keys extends KeyList, Target> = {
  [_ in LeadingElements<Keys> & PropertyKey]: Target;
} & Ensure<Uncertain<Keys> extends never ? unknown : Readable<Keys>, Readable<Keys>>;

/** Can be read with any of `Keys`. */
type Readable<Keys extends KeyList> = { readonly [_ in Keys[number]]?: unknown };

/**
 * The objects that always pass a check on `Keys`. If one of `Keys` is not one literal, the check may fail at a key
 * that no type names.
 */
export type SurelyHolding<Keys extends KeyList, Sure> =
  Uncertain<Keys> extends never ? Holding<Keys, Sure> : never;

/**
 * `Value`, with a `Target` under each of `Keys`. A `Sure` there always passes. The bound leaves `Value` out, or each
 * check in a row would multiply the members of a union constraint. The `{}` rules out `null` in generic code.
 */
export type Having<Value, Keys extends KeyList, Target, Sure = Target> = Uninferred<
  Refined<Value, Holding<Keys, Target>, SurelyHolding<Keys, Sure>, Holding<Keys, Target>> & {},
  Keys
>;

/** Has a `Target` at the end of `Path`. From a step that is not one literal, all that is known is `Beyond`. */
// Along<['a', 'b'], 1> is { a: { b: 1 } }, and Along<['a', number], 1> is { a: {} }.
export type Along<Path, Target, Beyond = unknown> = [Path] extends [
  readonly [infer Step extends PropertyKey, ...infer Rest],
]
  ? CertainKey<Step> extends never
    ? Beyond & {}
    : { [_ in Step]: Along<Rest, Target, Beyond> }
  : [Path] extends [readonly []]
    ? Target
    : Beyond;
