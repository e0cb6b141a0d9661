import { checkKeys, wrongKind } from '@exactkit/checks';
import type { GuardOn, SureOf, TargetOf, Uninferred } from '@exactkit/shared-types';
import type { CertainKey } from '@exactkit/types';
import { checkGuard } from './internal/check-guard.js';
import type { AtCall } from './internal/generic/at-call.js';
import type { InferConstraint } from './internal/generic/constraint.js';
import type { ProvedAt } from './internal/generic/proved-at.js';
import type { Proved } from './internal/generic/proved.js';
import type { GuardInput } from './internal/guard-input.js';
import type { KeyHint } from './internal/key-choices.js';
import type { KnownInput } from './internal/property-types.js';
import { absent, read, type Check } from './internal/read-property.js';
import type { Steps } from './internal/steps.js';
import { isDefined } from './is-defined.js';

/**
 * Whether the value at the end of a path is defined, or passes a guard. It narrows every object on the way, as far as
 * the keys are literals. It is false for `null` and `undefined`, even with an empty path. Along a large recursive
 * union, such as a syntax tree, it can take many seconds to compile: use `?.` there.
 *
 * @param value - Any value.
 * @param path - The keys to follow, from the outside in.
 * @returns Whether the path leads to such a value.
 *
 * @example
 * ```ts
 * const sizeOf = (config: { pool?: { size?: number } }) =>
 *   hasPath(config, ['pool', 'size']) ? config.pool.size : 1;
 *
 * sizeOf({ pool: {} }); // => 1
 * ```
 */
export function hasPath<Value, const Path extends Steps, Constraint = Value, Call extends string = 'call'>(
  value: Value & InferConstraint<Constraint, Call>,
  path: Path | PathHint<Value, Path>,
): value is AtCall<Call, NarrowedAlong<Value, Path, {} | null, {} | null, Constraint, Call>>;
/**
 * Whether the value at the end of a path passes `guard`. It narrows every object on the way. Along a large recursive
 * union, such as a syntax tree, it can take many seconds to compile: use `?.` there.
 *
 * @param value - Any value.
 * @param path - The keys to follow, from the outside in.
 * @param guard - A type predicate that the last value must pass.
 * @returns Whether the path leads to such a value.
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
  const Path extends Steps,
  Test extends GuardOn<ValueAtEnd<Value, Path, Call>>,
  Constraint = Value,
  Call extends string = 'call',
>(
  value: Value & InferConstraint<Constraint, Call>,
  path: Path | PathHint<Value, Path>,
  guard: Test,
): value is AtCall<
  Call,
  NarrowedAlong<Value, Path, TargetOf<Test, ValueAtEnd<Value, Path, Call>>, SureOf<Test>, Constraint, Call>
>;
export function hasPath(value: unknown, path: Steps, guard: Check = isDefined): boolean {
  if (!Array.isArray(path)) throw wrongKind({ hasPath }, 'an array of keys', path);
  checkGuard({ hasPath }, guard);
  let held = value ?? absent;
  for (const key of checkKeys({ hasPath }, path)) if (held !== absent) held = read(held, key) as {};
  return held !== absent && guard(held);
}

/** Past a step that is not certain, nothing is claimed and nothing is ruled out. */
type NarrowedAlong<
  Value,
  Path extends Steps,
  Target,
  Sure,
  Constraint,
  Call,
  Certain extends Steps = CertainSteps<Path>,
> = Certain extends readonly []
  ? Proved<Value, [], {}, never, Call>
  : [Path] extends [Readonly<Certain>]
    ? ProvedAt<Value, Certain, Target, Sure, Constraint, Call>
    : Proved<
        Value,
        Certain,
        Path extends readonly [...Certain, unknown, ...unknown[]] ? {} : unknown,
        never,
        Call
      >;

/** The keys that an editor offers at each step. */
type PathHint<Value, Path> = Uninferred<HintsAlong<Value, Path>, Path>;

/** `PathHint`, step by step. */
type HintsAlong<Value, Path> = Path extends readonly [infer Step extends PropertyKey, ...infer Rest]
  ? readonly [KeyHint<Value>, ...HintsAlong<KnownInput<Value, Step>, Rest>]
  : readonly [];

/** The literal steps that `Path` begins with. Paths are short, so this may recurse. */
// CertainSteps<['rows', number, 'id']> is ['rows'].
type CertainSteps<Path> = [Path] extends [readonly [infer Step extends PropertyKey, ...infer Rest]]
  ? [CertainKey<Step>] extends [never]
    ? []
    : [Step, ...CertainSteps<Rest>]
  : [];

/** What the guard may be handed. */
type ValueAtEnd<Value, Path, Call> = Path extends readonly [infer Step extends PropertyKey, ...infer Rest]
  ? ValueAtEnd<GuardInput<Value, Step, Call>, Rest, Call>
  : Path extends readonly []
    ? Value
    : unknown;
