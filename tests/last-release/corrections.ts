/** A result of the last release that was wrong, and the places in its tests and docs that state it. */
export interface Correction {
  reason: string;
  places: string[];
}

/** Empty this list when `config/last-release.json` moves to a new release. */
export const corrections: Correction[] = [];
