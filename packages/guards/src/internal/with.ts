import type { CertainKey, Missing } from '@exactkit/types';
import type { Declaring } from './fits.js';
import type { HavingAll } from './having.js';

// A `with…` guard carries its claims as `OneWayGuard` does, so that a guard built from it is not taken to be exact.

/** What always passes a check on `Key`. For a key that is not one literal, nothing does. */
export type SureUnder<Key extends PropertyKey, Sure> = [CertainKey<Key>] extends [never]
  ? never
  : { readonly [_ in Key]: Sure };

/** A guard for a `Target` under each of `Keys`. */
export type WithAll<Keys extends readonly PropertyKey[], Target> = {
  <Value>(
    object: Value & Declaring<Value, Keys[number]>,
  ): object is HavingAll<Value, Keys, Target> & Declaring<Value, Keys[number]>;
  readonly '~oneWay'?: [
    HavingAll<unknown, Keys, Target>,
    [Missing<Keys[number], Keys>] extends [never] ? {} & { readonly [_ in Keys[number]]: Target } : never,
  ];
};
