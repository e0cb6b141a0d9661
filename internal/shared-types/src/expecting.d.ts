import type { WhileGeneric } from '@exactkit/types';

/**
 * `Result` itself, which generic code reads as `Bound`. The branch that is never taken lets an annotation on the
 * result guide `Value`, so that `() => true` stays `true` for a `Record<string, true>` (quirk:
 * inference-takes-both-branches).
 */
export type Expecting<Result, Bound, Value> = [Result] extends [
  infer Known extends WhileGeneric<Result, Bound>,
]
  ? Known
  : Record<PropertyKey, Value> & NoInfer<Bound>;
