import type { Explaining, IfKnown, OrElse, Refine, Uninferred } from '@exactkit/shared-types';
import { passOrExplain } from './internal/explain.js';

/**
 * The checked form of `value as Type`. It takes a guard of this package or your own. With a predicate such as
 * `text is Slug`, it makes a value of a branded type.
 *
 * @param value - Any value.
 * @param guard - A type predicate that the value must pass.
 * @param label - What the error calls the value, by default `value`. Or a function that runs only on failure: a string from it is
 * the label, and anything else is thrown as it is, such as an error of your own.
 * @returns The same value, narrowed. An object or a list keeps what was known of it.
 * @throws TypeError, such as `ensure: unexpected "2" at order.qty, expected a number`, where `order` is the `label`.
 *
 * @example
 * ```ts
 * const port: unknown = JSON.parse('80');
 *
 * ensure(port, isNumber, 'port') + 1; // => 81
 * ```
 */
export function ensure<Value, Target extends Value, Given = unknown, Call = 'call'>(
  // `Value` is what the guard takes, so it may be wider than the argument. The branch that is never taken infers `Given`.
  value: Value & ([Call] extends [never] ? Given : unknown),
  guard: (value: Value) => value is Target,
  label?: string | (() => unknown),
): Ensured<Given, Target, Call>;
export function ensure(value: unknown, guard: Explaining, label: unknown = 'value'): unknown {
  passOrExplain({ ensure }, value, guard, label);
  return value;
}

/**
 * What `ensure` returns: a `Target` that keeps what was known of the `Given` value. Only its name is API, so that a
 * declaration file can refer to it. Let its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const port = ensure(JSON.parse('80'), isNumber); // This `Ensured` works out to `number`.
 * ```
 */
export type Ensured<Given, Target, Call> = Uninferred<
  IfKnown<Kept<Given, Unbranded<Target>>, Target, Call>,
  Call
>;

/** A one-way guard brands its target for the sake of the false branch, and `ensure` has none. */
type Unbranded<Target> = Target extends infer Plain & { readonly ' ~checked': never } ? Plain : Target;

/** An object keeps what `Given` says of it. A primitive is just the `Target`, so a variable that holds it stays wide. */
// Kept<{ id: 1; note?: string }, { note: string }> is { id: 1; note?: string } & { note: string }.
type Kept<Given, Target> = [Target] extends [Given]
  ? Target
  : [Target] extends [object]
    ? OrElse<Refine<Given, Target>, Given & Target>
    : Target;
