import type { CertainKey } from '@exactkit/types';
import type { OneWayGuard } from '../one-way-guard.js';
import type { TwoWayGuard } from '../two-way-guard.js';

/** Whether `Check` accepts all of its target, so that a guard built from it may narrow both branches. */
export type IsExact<Check, Whole = Check> = Check extends unknown
  ? ' ~oneWay' extends keyof Check
    ? false
    : [Whole] extends [Check]
      ? true
      : false
  : never;

/** A guard that narrows both branches if every part is exact, and otherwise a one-way guard. */
export type BuiltGuard<Exact extends boolean, Target, Sure = never> = false extends Exact
  ? OneWayGuard<Target, Sure>
  : TwoWayGuard<Target>;

/** Whether all of a list of guards are exact. A spread array may lack any of its guards, so it is not. */
export type AllExact<Tests extends readonly unknown[]> = [CertainKey<Tests['length']>] extends [never]
  ? false
  : { [Position in keyof Tests]: IsExact<Tests[Position]> }[number];
