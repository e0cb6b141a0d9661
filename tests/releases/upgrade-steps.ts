/**
 * The samples of the last release's manual that no longer work. Each has the words that begin its upgrade step, which
 * must stand in a changeset or a changelog.
 */
export const upgradeSteps: Record<string, string> = {
  'packages/types/src/uninferred.ts.1.ts': '`Uninferred` is removed.',
};
