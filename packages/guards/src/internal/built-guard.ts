import type { OneWayGuard } from '../one-way-guard.js';
import type { TwoWayGuard } from '../two-way-guard.js';
import type { IsExact } from './claims.js';

/** A guard that narrows both branches if every part is exact, and otherwise a one-way guard. */
export type BuiltGuard<Exact, Target, Sure = never> = false extends Exact
  ? OneWayGuard<Target, Sure>
  : TwoWayGuard<Target>;

/** Whether each of a list of guards is exact. A spread array may lack any of its guards, so it is not. */
export type AllExact<Tests extends readonly unknown[]> = number extends Tests['length']
  ? false
  : { [Position in keyof Tests]: IsExact<Tests[Position]> }[number];
