import { checkIterable } from '@exactkit/errors';
import type { CertainKey } from '@exactkit/types';
import type { GuardOn, SureOf, TargetOf } from './internal/guard-types.js';
import type { Defined } from './internal/having.js';
import type { Steps } from './internal/passing.js';
import type { GuardInput } from './internal/property.js';
import { absent, read, type Check } from './internal/read.js';
import { isDefined } from './is-defined.js';
import type { Narrowed } from './narrowed.js';

/**
 * Whether the value at the end of a path is defined, or passes a guard. It narrows every object on the
 * way, as far as the steps are literals. `null` and `undefined` have no paths, not even the empty one.
 *
 * @example
 * ```ts
 * const reply: unknown = { rows: [{ count: 2 }] };
 *
 * const count = hasPath(reply, ['rows', 0, 'count'], isNumber) ? reply.rows[0].count : 0;
 * count; // => 2
 * ```
 */
export function hasPath<Value, const Path extends Steps>(
  value: Value,
  path: Path,
): value is Along<Value, Path, Defined, Defined>;
/** Whether the value at the end of a path passes `guard`. */
export function hasPath<Value, const Path extends Steps, Test extends GuardOn<EndOf<Value, Path>>>(
  value: Value,
  path: Path,
  guard: Test,
): value is Along<Value, Path, TargetOf<Test>, SureOf<Test>>;
export function hasPath(value: unknown, path: Steps, guard: Check = isDefined): boolean {
  let held = value ?? absent;
  for (const key of checkIterable('hasPath', path)) if (held !== absent) held = read(held, key) as {};
  return held !== absent && guard(held);
}

/** Past a step that is not certain, nothing is claimed and nothing is ruled out. */
type Along<
  Value,
  Path extends Steps,
  Target,
  Sure,
  Certain extends Steps = CertainSteps<Path>,
> = Certain extends readonly []
  ? Narrowed<Value, [], {}, never>
  : [Path] extends [Readonly<Certain>]
    ? Narrowed<Value, Certain, Target, Sure>
    : Narrowed<
        Value,
        Certain,
        Path extends readonly [...Certain, unknown, ...unknown[]] ? {} : unknown,
        never
      >;

/** The literal steps that `Path` begins with. Paths are short, so this may recurse. */
type CertainSteps<Path> = [Path] extends [readonly [infer Step extends PropertyKey, ...infer Rest]]
  ? [CertainKey<Step>] extends [never]
    ? []
    : [Step, ...CertainSteps<Rest>]
  : [];

/** What the guard may be handed. */
type EndOf<Value, Path> = Path extends readonly [infer Step extends PropertyKey, ...infer Rest]
  ? EndOf<GuardInput<Value, Step>, Rest>
  : Path extends readonly []
    ? Value
    : unknown;
