/**
 * The samples of the last release's manual that no longer work. Each has the words that begin its upgrade step, which
 * must stand in a changeset or a changelog.
 */
export const upgradeSteps: Record<string, string> = {
  'apps/docs/pages/guide/record-from-array.md.2.ts': 'A key of type `string` or `number` gives a `Lookup`',
  'packages/types/src/uninferred.ts.1.ts': '`Uninferred` is removed.',
};
