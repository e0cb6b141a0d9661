/** The most bytes that one import may cost, and a whole package. */
export const budgets = { oneImport: 1600, wholePackage: 4500 };

/** The packages that have run-time code. */
export const packages = ['exact-map', 'exhaustive', 'guards', 'record-from-array'].map(
  (slug) => `@exactkit/${slug}`,
);
