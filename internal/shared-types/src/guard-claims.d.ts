import type { EveryOf } from '@exactkit/types';
import type { NotAny } from './kinds.js';

/** Any type predicate that can be handed an `Input`. A predicate's type must fit its parameter, hence `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type GuardOn<Input> = (value: Input) => value is any;

/** Beside a guard in a parameter's type, this tells a `with…` guard that is written there what it will be handed. */
export type Takes<Input> = { readonly ' ~takes': Input };

/** What a true answer from `Check` proves of an `Input`. */
export type TargetOf<Check, Input = never> = Check extends unknown
  ? Claims<Check>[0] | Instances<Input, ClassOf<Check>>
  : never;

/** What `Check` always accepts, whichever member of a union of guards it is. */
export type SureOf<Check> = EveryOf<Check extends unknown ? [Claims<Check>[1]] : never>;

/** The generic class that `Check` tests for, with `any` for its type arguments, or `never`. */
type ClassOf<Check> = Check extends unknown
  ? ' ~class' extends keyof Check
    ? Check[' ~class'] & {}
    : never
  : never;

/** `instanceof` proves nothing of type arguments, so a member that has some keeps them. */
// Instances<Handler<string> | number, Handler<any>> is Handler<string>.
type Instances<Input, Class> = Class extends unknown ? Extract<NotAny<Input>, Class> : never;

/** `[target, sure]`. As elsewhere in TypeScript, a plain predicate is taken to be exact. */
type Claims<Check> = ' ~oneWay' extends keyof Check
  ? Extract<Check[' ~oneWay'], [unknown, unknown]>
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a predicate's type must fit its parameter
    Check extends (value: any, ...rest: never[]) => value is infer Target
    ? [Target, Target]
    : never;
