import type { Uninferred } from '@exactkit/shared-types';
import type { Holding, KeyList, SurelyHolding } from './internal/holding.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * The guard that `withDefined`, `withPresent`, `withProp` and `withTag` return. It checks for a `Target` under each of
 * `Keys`. It is exported only so that your declaration files can name it, so let its type arguments be inferred.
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

/** The type of the items, from which a `with…` guard in this place learns their keys. */
export type Takes<Item> = { readonly ' ~takes': Item };

/**
 * The guard itself, with its keys checked against the items of the `filter` or `find` that it is passed to. `Given` is
 * the type of an argument, which is known at every call, so the first branch is never taken (quirk:
 * inference-takes-both-branches).
 */
export type ForItems<Guard, Item, Given> = [Uninferred<Given>] extends [never]
  ? ((item: Item) => boolean) | Takes<Item>
  : Guard;
