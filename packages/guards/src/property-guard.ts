import type { Uninferred } from '@exactkit/shared-types';
import type { Holding, KeyList, SurelyHolding } from './internal/holding.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * What `withDefined`, `withPresent`, `withProp` and `withTag` return: a guard for a `Target` under each of `Keys`.
 * Only its name is API, so that a declaration file can refer to it.
 *
 * @example
 * ```ts
 * export const isCat = withTag('kind', 'cat'); // A `PropertyGuard`.
 * ```
 */
export interface PropertyGuard<Keys extends KeyList, Target, Sure = Target> extends OneWayGuard<
  Holding<Keys, Target>,
  SurelyHolding<Keys, Sure>
> {
  /** Never set. It tells the guards built from this one whether they may narrow both branches. */
  readonly ' ~exact'?: Holding<Keys, Target> extends SurelyHolding<Keys, Sure> ? true : false;
}

/** Beside a guard in a parameter's type, this tells a `with…` guard that is written there what it will be handed. */
export type Takes<Item> = { readonly ' ~takes': Item };

/**
 * `Guard`, with `Item` inferred from the `filter` or `find` that it is passed to, so that its keys are checked there.
 * `Given` is the type of an argument, which is known at every call, so the first branch is never taken
 * (quirk: inference-takes-both-branches).
 */
export type ForItems<Guard, Item, Given> = [Uninferred<Given>] extends [never]
  ? ((item: Item) => boolean) | Takes<Item>
  : Guard;
