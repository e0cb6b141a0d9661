import { checkKeys, wrongKind } from '@exactkit/checks';
import type { Guard } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import type { GuardOn, SureOf, TargetOf } from './internal/claims.js';
import type { KeyList } from './internal/holding.js';
import type { Held } from './internal/property-types.js';
import { absent, read, type Check } from './internal/read-property.js';
import { isDefined } from './is-defined.js';
import type { Narrowed } from './narrowed.js';

/**
 * Checks that a deeply nested property exists, by following a path of keys. The value at the end must be defined, or
 * pass the guard if you give one. If it is true, TypeScript narrows every object on the way, as far as the keys are
 * literals.
 *
 * It is false for `null` and `undefined`, even with an empty path. Along a large recursive union, such as a syntax
 * tree, it can take many seconds to compile, so use `?.` there.
 *
 * @param value - Any value.
 * @param path - The keys to follow, from the outside in.
 * @param guard - A type predicate that the last value must pass.
 * @returns Whether the path leads to such a value.
 *
 * @example
 * ```ts
 * const sizeOf = (config: { pool?: { size?: number } }) =>
 *   hasPath(config, ['pool', 'size']) ? config.pool.size : 1;
 *
 * sizeOf({ pool: {} }); // => 1
 * ```
 *
 * @example
 * ```ts
 * const reply: unknown = { rows: [{ count: 2 }] };
 *
 * const count = hasPath(reply, ['rows', 0, 'count'], isNumber) ? reply.rows[0].count : 0;
 * count; // => 2
 * ```
 */
export function hasPath<
  Value,
  const Path extends KeyList,
  Test extends [guard?: GuardOn<HeldAtEnd<Value, Path>>],
>(
  value: Value,
  path: Path,
  ...guard: Test
): value is Narrowed<Value, Path, TargetOf<OrDefined<Test>, HeldAtEnd<Value, Path>>, SureOf<OrDefined<Test>>>;
export function hasPath(value: unknown, path: KeyList, guard: Check = isDefined): boolean {
  if (!Array.isArray(path)) throw wrongKind({ hasPath }, 'an array of keys', path);
  checkGuard({ hasPath }, guard);
  let held = value ?? absent;
  for (const key of checkKeys({ hasPath }, path)) if (held !== absent) held = read(held, key) as {};
  return held !== absent && guard(held);
}

/**
 * The type at the end of `Path`, as far as it is known. Without the `infer`, a declaration file would spell each step
 * out inside the next.
 */
type HeldAtEnd<Value, Path> = Path extends readonly [infer Step, ...infer Rest]
  ? Held<Value, Step> extends infer Next
    ? HeldAtEnd<Next, Rest>
    : never
  : Path extends readonly []
    ? Value
    : unknown;

/** The guard that was passed, or else `isDefined`. */
type OrDefined<Test extends unknown[]> = Test extends [] ? Guard<{} | null> : Test[0];
