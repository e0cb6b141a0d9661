import type { Refine } from '@exactkit/shared-types';
import type { Ensure, Literals } from '@exactkit/types';
import type { Steps } from './passing-members.js';
import type { PropertyOf } from './property-types.js';

/** The least that a value with a `Target` at the end of `Path` is. */
// Nested<['a', 'b'], 1> is { a: { b: 1 } }.
export type Nested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { [_ in Keys]: Nested<Rest, Target> }
  : Target;

/** The same, for an intersection in which the other part says whether a property can be written. */
export type ReadonlyNested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { readonly [_ in Keys]: ReadonlyNested<Rest, Target> }
  : Target;

/** What generic code may be told: `'unrefined'` if a member of the constraint of `Value` would be lost. */
export type GenericStage<Value, Path extends Steps, Target> = [Literals<Target>] extends [never]
  ? 'generic'
  : Value extends unknown
    ? Ensure<IsLostInNested<Value, Path, Target> extends true ? 'unrefined' : 'generic', 'generic'>
    : never;

/** Whether `Value & Nested<Path, Target>` loses a value: an enum member and its value intersect to `never`. */
// IsLostInNested<{ level: Level }, ['level'], 1> is true.
type IsLostInNested<Value, Path extends Steps, Target, Held = Literals<HeldAt<Value, Path>>> = [
  Refine<Held, Target>,
] extends [Held & Target]
  ? false
  : true;

/** What `Value` holds at the end of `Path`. */
type HeldAt<Value, Path extends Steps> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? HeldAt<PropertyOf<Value, Keys>, Rest>
  : Value;
