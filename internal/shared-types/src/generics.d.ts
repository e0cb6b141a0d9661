import type { WhileGeneric } from '@exactkit/types';
import type { Uninferred } from './uninferred.js';

/**
 * `'known'`, or `'generic'` while `Subject` is a type parameter. Index a table with it to say what generic code
 * sees (quirk: indexed-by-constraint). Only the entry in use is ever worked out. Such a table cannot be assigned to
 * an indexed type such as `Row[Field]`: where that matters, ask `IsGeneric`.
 */
// { known: 1; generic: 2 }[Stage<Item>] is read and written as 2 inside a generic function, and is 1 outside.
export type Stage<Subject> = (Record<string, 'known'> & { generic: 'generic' })[WhileGeneric<
  Subject,
  'generic'
>];

/**
 * What the `[Found]` boxes among `Boxes` hold, or `unknown` if there are none. It passes over the members that
 * are still generic (quirk: eager-infer). It waits for `Call` alone, so that it is worked out at the call and not at
 * the declaration.
 */
// Eagerly<[1] | (Item extends string ? [2] : never), Call> is 1.
type Eagerly<Boxes, Call> =
  Uninferred<{ of: Boxes }, Call> extends { of: [infer Found] } | {} ? Found : never;

/** Whether `Subject` is or includes a type parameter, at the call. */
// IsGeneric<Item | null, Call> is true, and IsGeneric<Item[], Call> is false.
export type IsGeneric<Subject, Call> =
  unknown extends Eagerly<[Subject] extends [unknown] ? [true] : never, Call> ? true : false;

/**
 * The type `Known`, or `Plain` in generic code. While `Subject` is a type parameter, whatever is a `Plain` fits it
 * too, so as a type predicate it narrows as `value is Plain` does (quirk: any-branch).
 */
export type PlainWhileGeneric<Subject, Plain, Known> =
  Uninferred<Stage<Subject>, Subject> extends 'generic' ? Plain : Known;

/** `Result`, through which type arguments are inferred as if it were `Hint` (quirk: inference-takes-both-branches). */
export type Hinted<Result, Hint, Call> = [Uninferred<Call>] extends [never] ? Hint : Result;
