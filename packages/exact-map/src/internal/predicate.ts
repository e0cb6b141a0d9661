import type { PlainWhileGeneric, Unbranded, Uninferred } from '@exactkit/shared-types';
import type { Ensure } from '@exactkit/types';

/**
 * A function that takes a `Value` and returns a type predicate for `Target`. A predicate's type must fit its
 * parameter, and `isString` must still do for `'a' | 1`. So `Target` is joined with a type that is `unknown` at a
 * call, and is read as `never` here.
 */
export type Predicate<Value, Target> = (
  value: Value,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a generic `Target` must fit it too (quirk: any-branch)
) => value is Target & PlainWhileGeneric<Target, any, Ensure<Uninferred<unknown, Target>, never>>;

/** What is known of a `Value` that passed a guard for `Target`. */
// Checked<'a' | 1, string> is 'a', and Checked<string | 1, 'a'> is 'a'.
export type Checked<Value, Target> = Unbranded<[Target] extends [Value] ? Target : Value & Target>;
