import { packagesIn } from '@exactkit/catalog';
import { installLines, isPublished, tarballOf } from '../../../scripts/release/install-lines.js';

const shell = (...lines: string[]): string => ['```sh', ...lines, '```'].join('\n');

const repository = process.env.DOCS_REPOSITORY;

/** How to get the tarballs, while the packages are not on npm. */
const clone = [
  'The packages are not on npm yet, so you make them from a clone of the repository. That needs git, and Node 20.19 or later.',
  repository
    ? ''
    : 'Set `URL` to the address of the repository, or to the path of the clone that this manual came from.',
  shell(`git clone ${repository ?? '"$URL"'} exactkit`, '(cd exactkit && npx -y pnpm@12.29.0 run tarballs)'),
  'That writes one file for each package to `exactkit/tarballs`.',
];

/** The commands that depend on the versions and on where the packages are, by the name under which a page includes them. */
export function installParts(): Map<string, string> {
  const parts = new Map([['clone', isPublished ? '' : clone.join('\n\n')]]);
  for (const each of packagesIn()) {
    const copy = isPublished ? [] : [`cp ../exactkit/tarballs/${tarballOf(each)} .`];
    for (const [client, line] of Object.entries(installLines(each)))
      parts.set(`${each.slug}-${client}`, shell(...copy, line));
  }
  return parts;
}
