import type { Within } from '@exactkit/types';

/**
 * `Candidate` as a type predicate that takes none of `Unsure` out of the false branch. The candidates
 * that one of those would fit are marked (quirk: false-branch-drops-what-fits).
 */
// OneWay<'a', 'a' | 'b'> is 'a' & { readonly ' ~checked': never }.
export type OneWay<Candidate, Unsure> = MarkedIfAtRisk<Candidate, Within<ObjectIfUnknown<Unsure>, Candidate>>;

/** From TypeScript 5.8, a false branch treats `unknown` as `{} | null | undefined`, and could lose the `{}`. */
type ObjectIfUnknown<Unsure> = unknown extends Unsure ? object : Unsure;

/** Marks only where it must, since a marked literal cannot index an object. */
type MarkedIfAtRisk<Candidate, AtRisk> = Candidate extends AtRisk
  ? Candidate & Mark<AtRisk>
  : [Within<AtRisk, Candidate>] extends [never]
    ? Candidate
    : Candidate & Mark<AtRisk>;

/** A phantom property that none of `AtRisk` has, even if an outer check has marked it already. */
type Mark<AtRisk, Name extends string = ' ~checked'> = [
  Extract<AtRisk, { readonly [_ in Name]: unknown }>,
] extends [never]
  ? { readonly [_ in Name]: never }
  : Mark<AtRisk, `${Name}+`>;
