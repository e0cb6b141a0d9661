import type { OneWayGuard } from '../one-way-guard.js';
import type { TwoWayGuard } from '../two-way-guard.js';
import type { IsExact } from './claims.js';

/**
 * The guard that `shape`, `arrayOf` and the like return: a `TwoWayGuard` if all its parts are, and otherwise a
 * `OneWayGuard`.
 */
export type BuiltGuard<Exact, Target, Sure = never> = false extends Exact
  ? OneWayGuard<Target, Sure>
  : TwoWayGuard<Target>;

/**
 * Whether each guard in a list accepts every value of its type. A spread array may lack any of its guards, so it is
 * not.
 */
export type AllExact<Tests extends readonly unknown[]> = number extends Tests['length']
  ? false
  : { [Position in keyof Tests]: IsExact<Tests[Position]> }[number];
