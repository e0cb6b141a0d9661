import type { KnownLiterals, Stage } from '@exactkit/shared-types';
import type { Uninferred } from '@exactkit/types';
import type { Narrowed } from '../narrowed.js';
import type { Nested } from './nested.js';
import type { Steps } from './passing-members.js';

// The compiler takes no generic `Narrowed` for a subtype of another. It intersects the results of two checks in a row,
// which squares the number of members in their constraint. So a check leaves a mark, and later ones add only their part.

/** The mark, which only generic code sees. A check on the value itself leaves none, since that may be `null`. */
export type Judged<Path extends Steps> = Path extends readonly [] ? unknown : { readonly ' ~judged'?: true };

/** Whether a generic `Value` has the mark. Through an intersection, the compiler reads it from the constraint. */
export type IsJudged<Value, Call> =
  Uninferred<{ of: Value & {} }, Call> extends { of: { readonly ' ~judged'?: infer Mark } } | {}
    ? [Mark] extends [true]
      ? true
      : false
    : false;

/** Whether a check may use `AddedPart`. A literal `Target` may stand for an enum's member, which needs `Narrowed`. */
export type AddsOnlyItsPart<Value, Target, Call> =
  IsJudged<Value, Call> extends true ? ([KnownLiterals<Target, Call>] extends [never] ? true : false) : false;

/** `Narrowed`, which while generic says only what this check adds. */
export type AddedPart<Value, Path extends Steps, Target, Sure> = {
  path: Path;
  known: Narrowed<Value, Path, Target, Sure>;
  generic: Nested<Path, Target>;
}[Stage<Value>];
