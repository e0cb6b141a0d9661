export type {
  ClaimsKey,
  ClassOf,
  GuardOn,
  Instances,
  PlainTarget,
  SureOf,
  Takes,
  TargetOf,
} from './guard-claims.js';
export type { HiddenEntries } from './hidden-entries.js';
export type { CallStage, Eagerly, Hinted, IfKnown, IsGeneric, Stage, StillA } from './generics.js';
export type { Callable, Keyless, NotAny, Primitive } from './kinds.js';
export type { Refine, Refined } from './refine.js';
export type { IsUnion, OrElse, Without } from './unions.js';
export type { ValueAt } from './value-at.js';
export type { OnlyIf } from './only-if.js';
export type { OneWay } from './one-way.js';
export type { Expecting } from './expecting.js';
export type { InferredTuple } from './inferred-tuple.js';
export type { AnyList } from './any-list.js';
export type { Caller } from './caller.js';
export type { Explaining } from './explaining.js';
export type { Uninferred } from './uninferred.js';
