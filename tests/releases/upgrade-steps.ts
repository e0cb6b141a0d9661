/**
 * The samples of the last release's manual that no longer work. Each has the words that begin its upgrade step, which
 * must stand in a changeset or a changelog.
 */
export const upgradeSteps: Record<string, string> = {
  'packages/guards/src/is-array.ts.2.ts': 'These type names are removed',
  'packages/guards/src/is-defined.ts.2.ts': 'These type names are removed',
  'packages/guards/src/is-function.ts.2.ts': 'These type names are removed',
  'apps/docs/pages/guide/record-from-array.md.2.ts': 'A key of type `string` or `number` gives a `Lookup`',
  'packages/types/src/uninferred.ts.1.ts': '`Uninferred` is removed.',
};
