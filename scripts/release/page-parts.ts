import fs from 'node:fs';
import path from 'node:path';
import { packagesIn, type Package } from '../../internal/catalog/src/index.js';
import { installLines, isPublished, tarballOf } from './install-lines.js';
import { limitTable } from './limit-table.js';
import { ruleTable } from './rule-table.js';

// People read the manual as plain files too, so a page holds a copy of what it would otherwise include.

const root = path.resolve(import.meta.dirname, '../..');

const read = (file: string): string => fs.readFileSync(file, 'utf8');

const shell = (...lines: string[]): string => ['```sh', ...lines, '```'].join('\n');

const CLONE = [
  'The packages are not on npm yet, so you make them from a clone of the repository. That needs git, and Node 20.19 or\nlater. Set `URL` to the address of the repository, or to the path of a clone.',
  shell('git clone "$URL" exactkit', '(cd exactkit && npx -y pnpm@12.29.0 run tarballs)'),
  'That writes one file for each package to `exactkit/tarballs`.',
].join('\n\n');

/** The top of a package's guide. */
function facts(of: Package): string {
  const more = isPublished
    ? '[Other clients](./install.md)'
    : 'Not on npm yet: [make this file from a clone](./install.md)';
  return `${shell(installLines(of).npm)}\n\n[Version ${of.version}](/changelog/${of.slug}). ${more}.`;
}

/** A sample, or the region of a Markdown file that follows the `#`. */
function copyOf(source: string): string {
  const [file, region] = source.split('#');
  const text = read(path.join(root, file));
  if (!region) return `\`\`\`ts\n${text}\`\`\``;
  const found = new RegExp(`<!-- #region ${region} -->([^]*?)<!-- #endregion`).exec(text);
  if (!found) throw new RangeError(`${file} has no region called ${region}`);
  return found[1].trim();
}

/** What does not come from a file, by its name in a page. */
function namedParts(): Map<string, string> {
  const parts = new Map([
    ['clone', isPublished ? '' : CLONE],
    ['rules', `<!-- prettier-ignore -->\n${ruleTable((rule) => `[\`${rule}\`](../rules/${rule}.md)`)}`],
  ]);
  for (const each of packagesIn()) {
    const copy = isPublished ? [] : [`cp ../exactkit/tarballs/${tarballOf(each)} .`];
    parts.set(`version of ${each.slug}`, facts(each));
    for (const [client, line] of Object.entries(installLines(each)))
      parts.set(`${each.slug} with ${client}`, shell(...copy, line));
  }
  return parts;
}

/** Each page of the manual that has a part between `<!-- generated: name -->` and `<!-- /generated -->`, brought up to date. */
export function currentPages(): Map<string, string> {
  const parts = namedParts();
  const filled = (page: string): string =>
    page.replace(/(?<=<!-- generated: (.+) -->\n)[^]*?(?=<!-- \/generated -->)/g, (_old, name: string) => {
      const part = name === 'limits' ? limitTable(page, root) : (parts.get(name) ?? copyOf(name));
      return part ? `\n${part}\n\n` : '';
    });
  const folder = path.join(root, 'apps/docs/pages');
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'));
  return new Map(
    files
      .map((file) => [path.join(folder, file), read(path.join(folder, file))])
      .filter(([, page]) => page.includes('<!-- generated: '))
      .map(([file, page]) => [file, filled(page)]),
  );
}
