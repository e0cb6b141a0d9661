import { wrongKind } from '@exactkit/checks';
import { checkLabel, labelled, type Label } from './internal/label.js';

/**
 * Throws if a value is `null` or `undefined`, and otherwise returns it. Use it in place of the non-null assertion
 * `value!`, to unwrap a value that is required, such as the result of `find` or an environment variable.
 *
 * `0`, `''` and `false` are values, and pass.
 *
 * @param value - Any value.
 * @param label - What the error calls the value. Or a function, which runs only on failure and receives the
 * error. It returns a label, an error of your own to throw, or `undefined` to throw that one.
 * @returns The same value, without `null` and `undefined` in its type.
 * @throws TypeError, such as `orThrow: expected a value, got undefined for the port`, where `the port` is the `label`.
 *
 * @example
 * ```ts
 * const users = [{ id: 1, name: 'Ann' }];
 *
 * orThrow(users.find((user) => user.id === 1), 'user 1').name; // => 'Ann'
 * ```
 */
export function orThrow<Value>(
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it keeps `void` out of `Value`, as `!` does
  value: Value | void,
  label?: Label,
): Value & {} {
  if (label !== undefined) checkLabel({ orThrow }, label);
  if (value != null) return value;
  throw errorFor(value, label);
}

// Apart from `orThrow`, where the closure would slow down every call that passes.
function errorFor(value: unknown, label: Label | undefined): unknown {
  return labelled(label, (name) => wrongKind({ orThrow }, 'a value', value, name && ` for ${name}`));
}
