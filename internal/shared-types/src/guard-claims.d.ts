/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's type must fit its parameter */
import type { EveryOf } from '@exactkit/types';
import type { IfKnown } from './generics.js';
import type { NotAny } from './kinds.js';

/** Any type predicate that can be handed an `Input`. */
export type GuardOn<Input> = (value: Input) => value is any;

/** Beside a guard in a parameter's type, this tells a `with…` guard that is written there what it will be handed. */
export type Takes<Input> = { readonly ' ~takes': Input };

/** What a true answer from `Check` proves of an `Input`. */
export type TargetOf<Check, Input = unknown> = Check extends unknown
  ? Claims<Check, Input>[0] | Instances<Input, ClassOf<Check>>
  : never;

/** What `Check` always accepts, whichever member of a union of guards it is. */
export type SureOf<Check> = EveryOf<Check extends unknown ? [Claims<Check>[1]] : never>;

/** The generic class that `Check` tests for, with `any` for its type arguments, or `never`. */
export type ClassOf<Check> = Check extends unknown
  ? ' ~class' extends keyof Check
    ? Check[' ~class'] & {}
    : never
  : never;

/** `instanceof` proves nothing of type arguments, so a member that has some keeps them. */
// Instances<Handler<string> | number, Handler<any>> is Handler<string>.
export type Instances<Input, Class> = Class extends unknown ? Extract<NotAny<Input>, Class> : never;

/** The phantom in which a guard of ours carries `[target, sure]`. */
export type ClaimsKey<Check> = Extract<' ~oneWay', keyof Check>;

/** `[target, sure]`. A generic predicate that cannot be read counts as one-way. */
type Claims<Check, Input = unknown> = [ClaimsKey<Check>] extends [never]
  ? PlainTarget<Check> extends [infer Target]
    ? [Target, Target]
    : [IfKnown<NotRuledOut<Check, Input>, unknown, Check>, never]
  : Extract<Check[ClaimsKey<Check>], [unknown, unknown]>;

/**
 * `[Target]` for `value is Target`, which is taken to be exact, as elsewhere in TypeScript. It is `false` for a
 * generic predicate that seems to accept everything, or to match nothing (quirk: generic-read-at-its-bound).
 */
export type PlainTarget<Check> = Check extends (value: any, ...rest: never[]) => value is infer Target
  ? IfKnown<SeemsToAcceptAll<Check, Parameters<Check>[0], Target>, false, Check> extends true
    ? false
    : [Target]
  : false;

/** Whether `Target` is all of the `Parameter`, and only because `Check` has a type parameter. */
type SeemsToAcceptAll<Check, Parameter, Target> = [NotAny<Parameter>] extends [Target]
  ? ((value: any) => value is Target) extends Check
    ? false
    : true
  : false;

/** The members of `Input` that may pass. It compares `Check` with a function type for each (quirk: generic-read-at-its-bound). */
type NotRuledOut<Check, Input, Member = Input> = Member extends unknown
  ? Check extends (value: Input, ...rest: never[]) => value is Exclude<Input, Member>
    ? never
    : Member
  : never;
