import type { Hinted, IfKnown, Instances, IsGeneric, Takes } from '@exactkit/shared-types';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { GuardInput } from './internal/guard-input.js';
import type { Having, IfAllCertain } from './internal/having.js';
import type { UnknownKeys } from './internal/key-choices.js';
import type { KnownInput, PropertyOf } from './internal/property-types.js';
import type { Steps } from './internal/steps.js';

/**
 * What `withDefined`, `withPresent`, `withProp` and `withTag` return: a guard for a `Target` under each of `Keys`.
 * Only its name is API, so that a declaration file can refer to it. Let its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const isCat = withTag('kind', 'cat'); // A `PropertyGuard`.
 * ```
 */
export interface PropertyGuard<Keys extends Steps, Target, Sure, Needs = unknown, Class = never> {
  /** Whether `value` passes. */
  <Value, Constraint = Value, Call extends string = 'call'>(
    value: Value &
      InferConstraint<Constraint, Call> &
      Unmet<Judged<Value, Constraint, Keys[number], Call>, Keys[number], Target, Needs, Call>,
  ): value is Having<
    Value,
    Keys,
    Target | Instances<GuardInput<Value, Keys[number], Call>, Class>,
    Sure,
    Constraint,
    Call,
    Value
  >;
  /** Never set. It carries the claims to the guards built from this one. */
  readonly ' ~oneWay'?: [
    AnythingHaving<Keys, Target>,
    IfAllCertain<Keys, {} & { readonly [_ in Keys[number]]: Sure }>,
  ];
  /** Never set. It is `true` if presence is all that is asked, so that a guard built from this one narrows both ways. */
  readonly ' ~exact'?: unknown extends IfAllCertain<Keys, Sure> ? true : false;
}

/** What a true answer proves of an unknown value. There is no call here, so `Keys` stands in for `Call`. */
type AnythingHaving<Keys extends Steps, Target> = Having<unknown, Keys, Target, never, unknown, Keys>;

/** `Guard`, with `Item` inferred from the `filter` or `find` that it is passed to, so that its keys are checked there. */
export type ForItems<Guard, Item, Call> = Hinted<Guard, ((item: Item) => boolean) | Takes<Item>, Call>;

/** A generic `Value` is judged by its constraint if that declares `Key`. Otherwise it may hold anything there. */
type Judged<Value, Constraint, Key, Call> =
  IsGeneric<Value, Call> extends true
    ? IfKnown<UnknownKeys<Constraint, Key>, never, Call> extends never
      ? Constraint
      : Value
    : Value;

/**
 * Nothing, or what `Value` lacks. A guard that is stored meets its value only now. It `Needs` its `'keys'` or its
 * `'tags'` to exist, or the property to hold an `[Input]` for the guard inside it.
 */
type Unmet<Value, Key extends PropertyKey, Target, Needs, Call> = Needs extends [infer Input]
  ? UnmetInput<Value, Key, Input, Call>
  : Refusing<IfKnown<Misspelt<Value, Key, Target, Needs>, never, Call>>;

/** Nothing if what `Key` holds is an `Input`. */
type UnmetInput<Value, Key extends PropertyKey, Input, Call> =
  unknown extends IfKnown<Input, never, Call>
    ? unknown
    : IfKnown<
        [KnownInput<Value, Key>] extends [Input] ? unknown : { guardTakes: Input },
        { readonly [_ in Key]: Input },
        Call
      >;

/** The keys or the tags that no member of `Value` may have. */
// Misspelt<Dot | Bar, 'kind', 'bar' | 'baz', 'tags'> is 'baz'.
type Misspelt<Value, Key extends PropertyKey, Tags, Needs> = Needs extends 'keys'
  ? UnknownKeys<Value, Key>
  : Needs extends 'tags'
    ? Exclude<Tags, PropertyOf<Value, Key>>
    : never;

/** Nothing, or a type that no value has and that names the fault. */
type Refusing<Unknown> = [Unknown] extends [never] ? unknown : { missing: Unknown };
