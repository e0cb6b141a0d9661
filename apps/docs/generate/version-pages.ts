import fs from 'node:fs';
import path from 'node:path';
import { git, packages, releaseAt, releasedCommits, type Package, type Release } from '@exactkit/catalog';

/** The link to the entry for a version in a package's changelog. */
export const entryLink = ({ slug }: Package, version: string): string =>
  `/changelog/${slug}#_${version.replaceAll('.', '-')}`;

/** Each version of a package, the oldest first. One that is in no listed release was made where the changelog last changed. */
export function releasesOf(of: Package): Release[] {
  const bumped = git('log', '-1', '--format=%H', '--', `packages/${of.slug}/CHANGELOG.md`);
  const releases = [...releasedCommits, bumped].flatMap((commit) => releaseAt(commit, of) ?? []);
  return releases.filter(
    ({ version }, index) => releases.findIndex((each) => each.version === version) === index,
  );
}

/** A list of the packages with their versions, and the changelog of each, as Markdown by link. */
export function versionPages(): Map<string, string> {
  const sections = packages.flatMap((each) => [
    `## ${each.name}`,
    each.description,
    [
      '| Version | Commit |',
      '| - | - |',
      ...releasesOf(each)
        .reverse()
        .map(({ version, commit }) => `| [${version}](${entryLink(each, version)}) | \`${commit}\` |`),
    ].join('\n'),
  ]);
  const list = [
    '# Versions and changelogs',
    'Each package has a version of its own, so you can [pin and upgrade](/guide/install#pin-and-upgrade) each alone. If you are on 0.x, read [Upgrading to 1.0](/upgrading). A version links to its changelog. To install it from git, use its commit.',
    ...sections,
  ];
  const changelogs = packages.map(({ folder, slug }): [string, string] => [
    `/changelog/${slug}`,
    fs.readFileSync(path.join(folder, 'CHANGELOG.md'), 'utf8').replace(/^# (.+)/, '# Changelog of $1'),
  ]);
  return new Map([['/versions', list.join('\n\n')], ...changelogs]);
}
