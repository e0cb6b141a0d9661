import type { CallStage } from '@exactkit/shared-types';

/** `Result` at a call. In the declaration, where a predicate must fit its parameter, it is `Declared`. */
export type AtCall<Call, Result, Declared = never> = { known: Result; generic: Declared }[CallStage<Call>];
