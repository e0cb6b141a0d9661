import parseChangeset from '@changesets/parse';
import { packagesIn, type Package } from '../../internal/catalog/src/index.js';
import { compare, lastReleaseOf, type Comparison } from './history.js';
import { exportedIn, shippedChanges } from './shipped.js';

const BUMPS = ['none', 'patch', 'minor', 'major'] as const;
type Bump = (typeof BUMPS)[number];

/** A line for each built package whose changes since `base`, or since its last release, are not announced as what they are. */
export function releaseFaults(root: string, base?: string): string[] {
  return packagesIn(root).flatMap((each) => {
    const tree = compare(root, base ?? lastReleaseOf(root, each.name));
    const { bump, reason } = neededBump(tree, each);
    const announced = [versionBump(tree, each), ...changesetBumps(tree, each)];
    const isEnough = announced.some((given) => BUMPS.indexOf(given) >= BUMPS.indexOf(bump));
    return isEnough ? [] : `${each.name} needs a new ${bump} changeset: ${reason}.`;
  });
}

function neededBump(tree: Comparison, { slug }: Package): { bump: Bump; reason: string } {
  const report = `packages/${slug}/etc/${slug}.api.md`;
  const before = exportedIn(tree.before(report));
  const now = exportedIn(tree.now(report));

  const removed = before.filter((name) => !now.includes(name));
  if (removed.length > 0) return { bump: 'major', reason: `it no longer exports ${removed.join(', ')}` };
  const added = now.filter((name) => !before.includes(name));
  if (added.length > 0) return { bump: 'minor', reason: `it now exports ${added.join(', ')}` };
  const changed = shippedChanges(tree, slug).at(0);
  return changed
    ? { bump: 'patch', reason: `it ships ${changed}, which changed` }
    : { bump: 'none', reason: '' };
}

/** How far the version has moved. That is what remains of a changeset once it is applied. */
function versionBump(tree: Comparison, { slug, version }: Package): Bump {
  const manifest = tree.before(`packages/${slug}/package.json`);
  // A package that was not there has had no release to break.
  if (!manifest) return 'major';
  const before = (JSON.parse(manifest) as { version: string }).version
    .split('.')
    .map((part) => parseInt(part));
  const now = version.split('.').map((part) => parseInt(part));
  const position = now.findIndex((part, index) => part !== before[index]);
  return position >= 0 && now[position] > before[position] ? BUMPS[3 - position] : 'none';
}

/** What the new changesets say. One that was there before is not new, even if it is edited or renamed. */
function changesetBumps(tree: Comparison, { name }: Package): Bump[] {
  const older = tree.listBefore('.changeset');
  const olderTexts = older.map((file) => tree.before(file));
  return tree.changed
    .filter((file) => /^\.changeset\/(?!README).+\.md$/.test(file) && !older.includes(file))
    .map((file) => tree.now(file))
    .filter((text) => text !== '' && !olderTexts.includes(text))
    .flatMap((text) => parseChangeset(text).releases)
    .filter((release) => release.name === name)
    .map(({ type }) => type);
}
