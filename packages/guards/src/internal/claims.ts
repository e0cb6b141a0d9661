/* eslint-disable @typescript-eslint/no-explicit-any -- a predicate's type must fit its parameter */
import type { NotAny, OrElse } from '@exactkit/shared-types';
import type { UnlessUnion } from '@exactkit/types';

// What the type of a guard says: its `Target`, which a passing value has, and its `Sure`, the values that always pass.

/** Any function that takes an `Input` and returns a type predicate. */
export type GuardOn<Input> = (value: Input) => value is any;

/** The type that the guard `Test` checks for, when it is given an `Input`. */
export type TargetOf<Test, Input = unknown> = Test extends unknown
  ? | Claims<Test, Input>[0]
    | (' ~class' extends keyof Test ? Extract<NotAny<Input>, Test[' ~class'] & {}> : never)
  : never;

/** The type of the values that always pass the guard `Test`. If it may be one of several guards, that is nothing. */
export type SureOf<Test> = Claims<UnlessUnion<Test>>[1];

/** Whether the guard `Test` accepts every value of its type, so that a false answer rules that type out. */
export type IsExact<Test> = OrElse<Claims<UnlessUnion<Test>>[2], false>;

/**
 * `[target, sure, whether the two are the same]`. Our guards carry these in properties that are never set. A plain
 * `value is Target` is taken to be exact, as elsewhere in TypeScript.
 */
type Claims<Test, Input = unknown> = ' ~oneWay' extends keyof Test
  ? [
      ...Extract<Test[' ~oneWay'], [unknown, unknown]>,
      ' ~exact' extends keyof Test ? Test[' ~exact'] & boolean : false,
    ]
  : PlainTarget<Test> extends [infer Target]
    ? [Target, Target, true]
    : [NotRuledOut<Test, Input>, never, false];

/**
 * `[Target]` for `value is Target`, and `[unknown]` for no guard at all. It is `false` for a generic predicate that seems to match nothing, or to accept all
 * that it takes (quirk: generic-read-at-its-bound).
 */
type PlainTarget<Test> = Test extends (value: any, ...rest: never[]) => value is infer Target
  ? ((value: any) => value is Target) extends Test
    ? [Target]
    : NotAny<Parameters<Test>[0]> extends Target
      ? false
      : [Target]
  : Test extends undefined
    ? [unknown]
    : false;

/** The members of `Input` that may pass a generic `Test`. A comparison with a function type instantiates it for each. */
type NotRuledOut<Test, Input, Member = Input> = Member extends unknown
  ? Test extends (value: Input, ...rest: never[]) => value is Exclude<Input, Member>
    ? never
    : Member
  : never;
