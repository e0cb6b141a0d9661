import type { ClaimsKey, PlainTarget } from '@exactkit/shared-types';
import type { CertainKey } from '@exactkit/types';
import type { OneWayGuard } from '../one-way-guard.js';
import type { TwoWayGuard } from '../two-way-guard.js';

/** Whether `Check` accepts all of its target, so that a guard built from it may narrow both branches. */
export type IsExact<Check, Whole = Check> = Check extends unknown
  ? [Whole] extends [Check]
    ? IsExactAlone<Check>
    : false
  : never;

/** `IsExact` for a guard that is no union. */
type IsExactAlone<Check> = [ClaimsKey<Check>] extends [never]
  ? PlainTarget<Check> extends false
    ? false
    : true
  : ' ~exact' extends keyof Check
    ? Extract<Check[' ~exact'], boolean>
    : false;

/** A guard that narrows both branches if every part is exact, and otherwise a one-way guard. */
export type BuiltGuard<Exact extends boolean, Target, Sure = never> = false extends Exact
  ? OneWayGuard<Target, Sure>
  : TwoWayGuard<Target>;

/** Whether all of a list of guards are exact. A spread array may lack any of its guards, so it is not. */
export type AllExact<Tests extends readonly unknown[]> = [CertainKey<Tests['length']>] extends [never]
  ? false
  : { [Position in keyof Tests]: IsExact<Tests[Position]> }[number];
