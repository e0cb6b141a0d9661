import fs from 'node:fs';
import path from 'node:path';
import { packagesIn, type Package } from '../../internal/catalog/src/index.js';
import { installLines, isPublished } from './install-lines.js';
import { ruleTable } from './rule-table.js';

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

/** `text` with new content in its region `name`. */
function withRegion(text: string, name: string, content: string): string {
  const region = new RegExp(`(?<=<!-- #region ${name} -->\n)[^]*?(?=<!-- #endregion ${name} -->)`);
  if (!region.test(text)) throw new Error(`A README has no region for its ${name}`);
  return text.replace(region, () => `\n${content}\n\n`);
}

/** Each README by its path, with the install lines for the present versions, and the plugin's with its rules. */
export function currentReadmes(published = isPublished): Map<string, string> {
  const withInstall = (folder: string, section: string): [string, string] => {
    const file = path.join(folder, 'README.md');
    const text = withRegion(fs.readFileSync(file, 'utf8'), 'install', section);
    const rules = `<!-- prettier-ignore -->\n${ruleTable((rule) => `\`${rule}\``)}`;
    return [file, folder.endsWith('eslint-plugin') ? withRegion(text, 'rules', rules) : text];
  };
  const packages = packagesIn();
  return new Map([
    ...packages
      .filter(({ slug }) => slug === 'guards')
      .map((each) => withInstall(root, rootSection(each, published))),
    ...packages.map((each) => withInstall(each.folder, packageSection(each, published))),
  ]);
}
