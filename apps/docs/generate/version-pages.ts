import fs from 'node:fs';
import path from 'node:path';
import { packagesIn } from '@exactkit/catalog';

/** A list of the packages with their versions, and the changelog of each, as Markdown by link. */
export function versionPages(): Map<string, string> {
  const packages = packagesIn();
  const rows = packages.map(
    ({ name, slug, version, description }) =>
      `| [${name}](/changelog/${slug}) | ${version} | ${description} |`,
  );
  const list = [
    '# Versions and changelogs',
    'Each package has a version of its own, so [pin and upgrade](/guide/install#pin-and-upgrade) each alone. Its name leads to its changelog.',
    ['| Package | Version | What it is |', '| - | - | - |', ...rows].join('\n'),
  ];
  const changelogs = packages.map(({ folder, slug }): [string, string] => [
    `/changelog/${slug}`,
    fs.readFileSync(path.join(folder, 'CHANGELOG.md'), 'utf8').replace(/^# (.+)/, '# Changelog of $1'),
  ]);
  return new Map([['/versions', list.join('\n\n')], ...changelogs]);
}
