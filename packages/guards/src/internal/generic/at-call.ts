import type { CallStage } from '@exactkit/shared-types';

// Every guard of one argument is `<Value, Constraint, Call>`, whichever of them it needs (quirk: same-type-parameters).

/** `Result` at a call. In the declaration, where a predicate must fit its parameter, it is `Declared`. */
export type AtCall<Call, Result, Declared = never> = { known: Result; generic: Declared }[CallStage<Call>];
