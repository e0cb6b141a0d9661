/** The most bytes that an import may cost. `'*'` is a whole package. */
export const budgets: [source: string, names: string, bytes: number][] = [
  ['@exactkit/exact-map', 'exactMap', 120],
  ['@exactkit/exhaustive', 'exhaustiveArray', 120],
  ['@exactkit/guards', 'hasDefined', 200],
  ['@exactkit/record-from-array', 'keyBy', 700],
  ['@exactkit/exact-map', '*', 2000],
  ['@exactkit/exhaustive', '*', 2000],
  ['@exactkit/guards', '*', 2000],
  ['@exactkit/record-from-array', '*', 2000],
];
