import fs from 'node:fs';
import path from 'node:path';
import { installLines, isPublished, packagesIn, type Package } from '../../internal/catalog/src/index.js';

const root = path.resolve(import.meta.dirname, '../..');

const shell = (...lines: string[]): string => ['```sh', ...lines, '```'].join('\n');

const MAKE_TARBALLS = '`npx -y pnpm@12.29.0 run tarballs`';

function rootSection(example: Package, published: boolean): string {
  const lead = published
    ? 'Install the package that you need, at an exact version:'
    : `The packages are not on npm yet. Until they are, run ${MAKE_TARBALLS} in a clone. Copy the
package that you need from \`tarballs/\` into your project, commit it, and install it with your client:`;
  return `${lead}\n\n${shell(...Object.values(installLines(example, published)))}`;
}

function packageSection(of: Package, published: boolean): string {
  const line = shell(installLines(of, published).npm);
  return published
    ? line
    : `${line}\n\nIt is not on npm yet: ${MAKE_TARBALLS} makes that file in a clone of exactkit.`;
}

/** Each README by its path, with the install lines for the present versions. */
export function currentReadmes(published = isPublished): Map<string, string> {
  const withSection = (folder: string, section: string): [string, string] => {
    const file = path.join(folder, 'README.md');
    const region = /(?<=<!-- #region install -->\n)[^]*?(?=<!-- #endregion install -->)/;
    const text = fs.readFileSync(file, 'utf8');
    if (!region.test(text)) throw new Error(`${file} has no region for its install line`);
    return [file, text.replace(region, () => `\n${section}\n\n`)];
  };
  const packages = packagesIn();
  return new Map([
    ...packages
      .filter(({ slug }) => slug === 'guards')
      .map((each) => withSection(root, rootSection(each, published))),
    ...packages.map((each) => withSection(each.folder, packageSection(each, published))),
  ]);
}
