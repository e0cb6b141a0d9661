import fs from 'node:fs';
import path from 'node:path';
import { packagesIn, type Package } from '@exactkit/catalog';
import { root } from '@exactkit/processes';
import { buildsOf } from '../../../scripts/release/history.js';

/** The link to the entry for a version in a package's changelog. */
export const entryLink = ({ slug }: Package, version: string): string =>
  `/changelog/${slug}#_${version.replaceAll('.', '-')}`;

/** Each version of a package, the newest first, with the commit to pin. Of two builds of a version, that is the later. */
function commitsOf(of: Package): [version: string, commit: string][] {
  const commits = buildsOf(root, of).map(
    ({ version, commit }) => [version, commit ? `\`${commit}\`` : 'Not committed yet'] as const,
  );
  return [...new Map(commits)].reverse();
}

/** A list of the packages with their versions, and the changelog of each, as Markdown by link. */
export function versionPages(): Map<string, string> {
  const packages = packagesIn();
  const sections = packages.flatMap((each) => [
    `## ${each.name}`,
    each.description,
    [
      '| Version | Commit |',
      '| - | - |',
      ...commitsOf(each).map(
        ([version, commit]) => `| [${version}](${entryLink(each, version)}) | ${commit} |`,
      ),
    ].join('\n'),
  ]);
  const list = [
    '# Versions and changelogs',
    'Each package has a version of its own, so [pin and upgrade](/guide/install#pin-and-upgrade) each alone. A version links to its changelog. To install it from git, use its commit.',
    ...sections,
  ];
  const changelogs = packages.map(({ folder, slug }): [string, string] => [
    `/changelog/${slug}`,
    fs.readFileSync(path.join(folder, 'CHANGELOG.md'), 'utf8').replace(/^# (.+)/, '# Changelog of $1'),
  ]);
  return new Map([['/versions', list.join('\n\n')], ...changelogs]);
}
