import type { Hinted, Stage, Uninferred } from '@exactkit/shared-types';
import type { KeyId, Open } from '@exactkit/types';

/** A value that can name a handler: a string, a number, a symbol, a boolean, `null` or `undefined`. */
export type Matchable = PropertyKey | boolean | null | undefined;

/** The property that handles `Value`. `1` and `'1'` share one, as do an enum member and its value. */
// NameOf<1 | true | null> is '1' | 'true' | 'null'.
type NameOf<Value> = Value extends string | number ? `${Value}` : Value extends symbol ? Value : KeyId<Value>;

/** An object with a function for each case. */
// HandlersFor<['on', 1], 2> is { on: (value: 1) => 2 }.
export type HandlersFor<Case extends [unknown, unknown], Result> = {
  [Each in Case as NameOf<Each[0]>]: (value: Each[1]) => Result;
};

/** Any result. `Expected`, the type that the call's result is assigned to, only guides its literals, tuples and callbacks. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler may return nothing
export type Guided<Expected> = [Expected] extends [never] ? unknown : Expected | {} | null | undefined | void;

/**
 * The handlers themselves, or an error message if one is missing or unexpected. The names are inferred apart from the
 * handlers (quirk: callbacks-typed-late).
 */
export type CheckedHandlers<Tags, Given extends PropertyKey, Handlers, Written, Result> = [
  FaultIn<Tags, Given>,
] extends [never]
  ? Record<Given, (value: never) => Result> & Handlers
  : FaultOnceTyped<
      FaultIn<Tags, Given>,
      Written,
      Partial<NoInfer<Handlers>> & Record<Given, unknown> & UnlessGeneric<Tags>
    >;

/**
 * `Fault`, but `Meanwhile` in that first check, when `Written` is not inferred yet. So the callbacks get their
 * types, and the fault is the only error. The middle branch is never taken: it infers `Written`.
 */
type FaultOnceTyped<Fault, Written, Meanwhile> = unknown extends Written
  ? Meanwhile
  : [Fault] extends [never]
    ? Written
    : Fault;

/** Nothing, but a generic value is left to the next overload. */
type UnlessGeneric<Tags> = { known: unknown; generic: never }[Stage<Tags>];

/** Text that spells the fault out, or `never`. Against text, an error prints the handlers only once. */
// FaultIn<'on' | 'off', 'on'> is 'missing handler: off'.
type FaultIn<Tags, Given> = [Open<Tags>, NameOf<Tags>] extends [never, NameOf<Given>]
  ? [NameOf<Given>] extends [NameOf<Tags>]
    ? never
    : `unexpected handler: ${NameAsText<Exclude<NameOf<Given>, NameOf<Tags>>>}`
  : `missing handler: ${NameAsText<NameOf<Open<Tags>> | Exclude<NameOf<Tags>, NameOf<Given>>>}`;

/** A name as text. */
type NameAsText<Name> = Name extends string ? Name : 'a symbol';

/** The union of what the handlers and the fallback return. */
export type MatchResult<Handlers, Fallback, Expected, Given> = Hinted<
  ResultOf<Handlers[keyof Handlers]> | Uninferred<Fallback>,
  Expected,
  Given
>;

/** What any of the handlers returns. */
type ResultOf<Handler> = Handler extends (value: never) => infer Result ? Result : never;

/**
 * The remaining arguments if `Subject` is a type parameter; otherwise the overload is skipped. An overload that fails
 * by its number of arguments stays out of the errors of the one before it.
 */
export type OnlyIfGeneric<Subject, Rest extends unknown[]> = {
  known: [never, never];
  generic: Rest;
}[Stage<Subject>];

/** Handlers with the `Given` names. An open name, such as `string`, promises no handler. */
export type NamedHandlers<Given extends PropertyKey> = ([Open<Given>] extends [never] ? unknown : never) &
  Record<Given, unknown>;

/** The tags that a handler called `Name` is given. */
// TagsNamed<'true'> is 'true' | true.
export type TagsNamed<Name> = Name | Keywords[Name & keyof Keywords];

/** The values that are no property keys, such as `true` and `null`, by the names of their handlers. */
export type Keywords = { true: true; false: false; null: null; undefined: undefined };
