import type { Hinted, StillA, Takes } from '@exactkit/shared-types';
import type { CertainKey, Missing } from '@exactkit/types';
import type { PropertiesPredicate, WithProperties } from './predicate-types.js';
import type { AtCall, InferConstraint } from './subject.js';
import type { LateSpellingCheck, UnknownKeys } from './spelling-checks.js';

/** `Guard`, with `Item` inferred from the `filter` or `find` that it is passed to, before its keys are checked. */
export type ForItems<Guard, Item, Call> = Hinted<Guard, ((item: Item) => boolean) | Takes<Item>, Call>;

// A `with…` guard carries its claims as `OneWayGuard` does, so that a guard built from it is not taken to be exact.

/** What always passes a check on `Key`. For a key that is not one literal, nothing does. */
export type SureUnder<Key extends PropertyKey, Sure> = [CertainKey<Key>] extends [never]
  ? never
  : { readonly [_ in Key]: Sure };

/** A guard for a `Target` under each of `Keys`. */
export type PropertiesGuard<Keys extends readonly PropertyKey[], Target, Unchecked> = {
  <Value, Constraint = Value, Call extends string = 'call'>(
    object: Value &
      InferConstraint<Constraint, Call> &
      (Unchecked extends true ? LateSpellingCheck<Value, UnknownKeys<Value, Keys[number]>, Call> : unknown),
  ): object is AtCall<Call, PropertiesPredicate<Value, Constraint, Keys, Target, Call> & StillA<Value, Call>>;
  readonly ' ~oneWay'?: [
    WithProperties<unknown, Keys, Target>,
    [Missing<Keys[number], Keys>] extends [never] ? {} & { readonly [_ in Keys[number]]: Target } : never,
  ];
};
