import fs from 'node:fs';
import path from 'node:path';
import { installLines, isPublished, packages, tarballOf, type Package } from '@exactkit/catalog';
import { root } from '@exactkit/processes';
import ts from 'typescript';
import { limitTable } from './limit-table.js';
import { ruleTable } from './rule-table.js';

// People read the READMEs and the manual as plain files too, so a page holds a copy of what it would otherwise include.

const read = (file: string): string => fs.readFileSync(file, 'utf8');

const shell = (...lines: string[]): string => ['```sh', ...lines, '```'].join('\n');

const MAKE_TARBALLS = 'npx -y pnpm@12.29.0 run tarballs';

const CLONE = [
  'The packages are not on npm yet, so you make them from a clone of the repository. That needs git, and Node 20.19 or\nlater. Set `URL` to the address of the repository, or to the path of a clone.',
  shell('git clone "$URL" exactkit', `(cd exactkit && ${MAKE_TARBALLS})`),
  'That writes one file for each package to `exactkit/tarballs`.',
].join('\n\n');

/** The ways in which a page says how to install one package, by their names. */
function installParts(of: Package, published: boolean): [name: string, part: string][] {
  const copy = published ? [] : [`cp ../exactkit/tarballs/${tarballOf(of)} .`];
  const lines = installLines(of, published);
  const withNpm = shell(...copy, lines.npm);
  const inReadme = `It is not on npm yet. Clone exactkit beside your project, and run \`${MAKE_TARBALLS}\` in the clone.\nThen, in your project:`;
  const inGuide =
    'It is not on npm yet, so first [make its tarball](/guide/install) in a clone beside your project. Then run:';
  const version = `This is [version ${of.version}](/changelog/${of.slug}).`;
  return [
    [`install ${of.slug}`, published ? withNpm : `${inReadme}\n\n${withNpm}`],
    [`version of ${of.slug}`, `${version}${published ? '' : ` ${inGuide}`}\n\n${withNpm}`],
    ...Object.entries(lines).map(([client, line]): [string, string] => [
      `${of.slug} with ${client}`,
      shell(...copy, line),
    ]),
  ];
}

/** A Markdown file as it is, or a sample as a block of code. */
function copyOf(file: string): string {
  const text = read(path.join(root, file));
  return file.endsWith('.md') ? text.trim() : `\`\`\`ts\n${text}\`\`\``;
}

/** Each file that has a part between `<!-- generated: name -->` and `<!-- /generated -->`, brought up to date. */
export function currentPages(published = isPublished): Map<string, string> {
  const parts = new Map([
    ['clone', published ? '' : CLONE],
    ['rules', ruleTable((rule) => `\`${rule}\``)],
    ['rules with links', ruleTable((rule) => `[\`${rule}\`](../rules/${rule}.md)`)],
    ...packages.flatMap((each) => installParts(each, published)),
  ]);
  const filled = (page: string): string =>
    page.replace(/(?<=^<!-- generated: (.+) -->\n)[^]*?(?=^<!-- \/generated -->)/gm, (_old, name: string) => {
      const part = name === 'limits' ? limitTable(page) : (parts.get(name) ?? copyOf(name));
      return part ? `\n${part}\n\n` : '';
    });
  const files = ts.sys.readDirectory(
    root,
    ['.md'],
    [],
    ['README.md', 'packages/*/README.md', 'apps/docs/pages'],
  );
  return new Map(
    files.flatMap((file) => {
      const page = read(file);
      return page.includes('<!-- generated: ') ? [[file, filled(page)]] : [];
    }),
  );
}
