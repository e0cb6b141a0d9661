import type { WhileGeneric, Within } from '@exactkit/types';

/**
 * `Candidate` as a type predicate that takes none of `Unsure` out of the false branch. The candidates
 * that one of those would fit are marked (quirk: false-branch-drops-what-fits).
 */
// OneWay<'a', 'a' | 'b'> is 'a' & { readonly ' ~checked': never }.
export type OneWay<Candidate, Unsure> = MarkedIfAtRisk<Candidate, Within<Unsure, Candidate>>;

/** Marks only where it must, since a marked literal cannot index an object. */
// Here and in `Mark`, the brackets keep TypeScript 7 from stalling on a class that narrows `this`.
type MarkedIfAtRisk<Candidate, AtRisk> = Candidate extends AtRisk
  ? Candidate & Mark<AtRisk>
  : [Within<AtRisk, Candidate>] extends [never]
    ? Candidate
    : Candidate & Mark<AtRisk>;

/** A phantom property that none of `AtRisk` has, even if an outer check has marked it already. */
type Mark<AtRisk, Name extends string = ' ~checked'> = [Extract<AtRisk, { [_ in Name]: unknown }>] extends [
  never,
]
  ? { readonly [_ in Name]: never }
  : Mark<AtRisk, `${Name}+`>;

/**
 * `Target` without the brand that some guards add, for a result that has no false branch. It is exported only so that
 * your declaration files can name it, so let its type arguments be inferred.
 *
 * @example
 * ```ts
 * const today: Unbranded<Date | null> = new Date();
 * ```
 */
export type Unbranded<Target> = Target extends (infer Plain extends WhileGeneric<Target, Target>) & {
  readonly ' ~checked': never;
}
  ? Plain
  : Target;
