import semver from 'semver';
import type { Release } from '../../tools/catalog/src/index.js';

/** What has happened to a package since its last release. */
export interface Changes {
  slug: string;
  released: Omit<Release, 'commit'>;
  /** Its exports now, and the version that it has once the pending changesets are applied. */
  next: Omit<Release, 'commit'>;
  /** The files of the repository that differ. */
  files: string[];
}

const BUMPS = ['patch', 'minor', 'major'];

/** Whether a change to `file` can reach the package. changesets cannot know that, since it does not see what is bundled. */
function reaches(slug: string, file: string): boolean {
  if (/\.test(-d)?\.ts$/.test(file)) return false;
  if (new RegExp(`^packages/${slug}/(src/|README\\.md$|package\\.json$)`).test(file)) return true;
  if (/^(LICENSE|scripts\/build\/build-package\.ts|config\/tsconfig\.package\.json)$/.test(file)) return true;
  return !['types', 'eslint-plugin'].includes(slug) && /^(internal\/[^/]+|packages\/types)\/src\//.test(file);
}

/** Why the next version is not enough for these changes, if it is not. */
export function releaseFault({ slug, released, next, files }: Changes): string | undefined {
  const needs: [bump: string, reason: string, causes: string[]][] = [
    ['major', 'it no longer exports', released.exports.filter((name) => !next.exports.includes(name))],
    ['minor', 'it now exports', next.exports.filter((name) => !released.exports.includes(name))],
    ['patch', 'it ships a change to', files.filter((file) => reaches(slug, file)).slice(0, 1)],
  ];
  const given = semver.gt(next.version, released.version)
    ? semver.diff(released.version, next.version)
    : null;
  const unmet = needs.find(
    ([bump, , causes]) => causes.length > 0 && BUMPS.indexOf(given ?? '') < BUMPS.indexOf(bump),
  );
  return unmet && `${slug} needs a ${unmet[0]} changeset: ${unmet[1]} ${unmet[2].join(', ')}.`;
}
