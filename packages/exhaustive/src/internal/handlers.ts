import type { Literals, Open, WhileGeneric } from '@exactkit/types';

/** What can name a handler. */
export type Tag = PropertyKey | boolean;

/** The property that handles `Value`. `1` and `'1'` share one, as do an enum member and its value. */
type NameOf<Value> = Value extends string | number | boolean ? `${Value}` : Value & symbol;

/** One handler for each tag among `[tag, argument]` pairs. */
export type HandlersFor<Case extends [unknown, unknown]> = {
  [Each in Case as NameOf<Each[0]>]: (value: Each[1]) => unknown;
};

/**
 * Nothing if the `Given` names are exactly those of `Tags`, and otherwise the fault. The names are inferred
 * apart from the handlers, because the compiler checks an argument once before it types any callback.
 */
export type Exactly<Tags, Given extends PropertyKey> = Fault<
  Open<Tags> | Unnamed<Literals<Tags>, NameOf<Given>>,
  Unnamed<Given, NameOf<Tags>>
> &
  Record<Given, unknown>;

/** The members whose name is not among `Names`. */
type Unnamed<Value, Names> = Value extends unknown ? (NameOf<Value> extends Names ? never : Value) : never;

/** A type that no set of handlers has, and that spells the fault out. */
type Fault<Lacking, Extra> = [Lacking] extends [never]
  ? [Extra] extends [never]
    ? unknown
    : { unexpected: Extra }
  : { missing: Lacking };

/** What any of the handlers returns. */
export type ResultOf<Handler> = Handler extends (value: never) => infer Result ? Result : never;

/**
 * No arguments while `Subject` is generic, and otherwise one that cannot be given. An overload that fails by
 * its number of arguments stays out of the errors of the one before it.
 */
export type OnlyIfGeneric<Subject> = (Record<string, [never]> & { generic: [] })[WhileGeneric<
  Subject,
  'generic'
>];

/** Handlers with the `Given` names. An open name, such as `string`, promises no handler. */
export type Named<Given extends PropertyKey> = Fault<Open<Given>, never> & Record<Given, unknown>;
