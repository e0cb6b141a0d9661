import type { EveryOf, Guard } from '@exactkit/types';
import type { OneWayGuard } from '../one-way-guard.js';

/** Any type predicate that can be handed an `Input`. A predicate's type must fit its parameter, hence `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type GuardOn<Input> = (value: Input) => value is any;

/** What a true answer from `Check` proves. */
export type TargetOf<Check> = Check extends unknown ? Claims<Check>[0] : never;

/** What `Check` always accepts, whichever member of a union of guards it is. */
export type SureOf<Check> = EveryOf<Check extends unknown ? [Claims<Check>[1]] : never>;

/** `[target, sure]`. As elsewhere in TypeScript, a plain predicate is taken to be exact. */
type Claims<Check> = '~oneWay' extends keyof Check
  ? Extract<Check['~oneWay'], [unknown, unknown]>
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a predicate's type must fit its parameter
    Check extends (value: any) => value is infer Target
    ? [Target, Target]
    : never;

/** Whether `Check` accepts all of its target, so that a guard built from it may narrow both branches. */
export type IsExact<Check, Whole = Check> = Check extends unknown
  ? '~oneWay' extends keyof Check
    ? false
    : [Whole] extends [Check]
      ? true
      : false
  : never;

/** A plain guard if every part is exact, and otherwise a one-way guard. */
export type Built<Exact extends boolean, Target, Sure = never> = false extends Exact
  ? OneWayGuard<Target, Sure>
  : Guard<Target>;
