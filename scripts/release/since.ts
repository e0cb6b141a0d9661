import type { Package } from '../../internal/catalog/src/index.js';
import { buildsOf } from './history.js';
import { exportedIn } from './shipped.js';

/**
 * A function that gives the first version of a package whose every build has an export, from the API reports in git's
 * history. An export that no version has yet gives nothing.
 */
export function firstVersions(root: string, of: Package): (name: string) => string | undefined {
  const builds = buildsOf(root, of).map(({ version, report }) => ({ version, names: exportedIn(report) }));
  const versions = builds.map(({ version }) => version);
  return (name) =>
    versions.find((version) =>
      builds.every((build) => build.version !== version || build.names.includes(name)),
    );
}
