import {
  examplesOf,
  exportsOf,
  libraries,
  parseComment,
  type Declaration,
  type Export,
  type Package,
} from '@exactkit/catalog';
import { format } from 'prettier';
import { apiLink } from '../.vitepress/navigation.js';

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code.trim()}\n\`\`\``;

/** A member is formatted inside an interface, since it is no statement by itself. */
async function signatureOf({ kind, excerptTokens }: Declaration, isMember: boolean): Promise<string> {
  const text = excerptTokens
    .map((token) => token.text)
    .join('')
    .replace(/^(export |declare )+/, '');
  const hasBody = kind === 'Class' || kind === 'Interface';
  const source = isMember
    ? `interface Owner { ${text} }`
    : `${kind === 'Variable' ? 'const ' : ''}${text}${hasBody ? '{}' : ''}`;
  const formatted = await format(source, { parser: 'typescript', singleQuote: true, printWidth: 78 });
  const code = isMember
    ? formatted
        .trim()
        .split('\n')
        .slice(1, -1)
        .map((line) => line.slice(2))
        .join('\n')
    : formatted.replace(/ \{\}\n$/, '');
  // A signature is no sample: it names helper types that a user cannot import.
  return `<div class="signature">\n\n${fence('ts no-twoslash', code)}\n\n</div>`;
}

async function describeEach(declarations: Declaration[], isMember: boolean): Promise<string[]> {
  const parts = declarations.map(async (each, index) => {
    const { summary, throws } = parseComment(each.docComment);
    const isIntroduced = !isMember && index === 0;
    return [
      ...(isIntroduced ? [] : [summary, ...throws.map((text) => `Throws ${text}`)]),
      await signatureOf(each, isMember),
    ];
  });
  return (await Promise.all(parts)).flat();
}

async function pageOf(from: Package, { name, declarations }: Export, examples: string[]): Promise<string> {
  const { summary, throws } = parseComment(declarations[0].docComment);
  // A phantom member, whose name has a tilde, is never set.
  const members = (declarations[0].members ?? []).filter((member) => !member.name?.includes('~'));
  const section = (title: string, parts: string[]): string[] =>
    parts.length > 0 ? [`## ${title}`, ...parts] : [];
  return [
    `# ${name}`,
    `From [${from.name}](/guide/${from.slug}).`,
    summary,
    ...section(
      'Example',
      examples.map((code) => fence('ts', code)),
    ),
    ...section(
      'Throws',
      throws.map((text) => text.replace(/^\w+/, '- `$&`')),
    ),
    ...section('Signature', await describeEach(declarations, false)),
    ...section('Members', await describeEach(members, true)),
  ].join('\n\n');
}

/** The first sentence of an export's doc comment. */
export const gistOf = ({ declarations }: Export): string =>
  parseComment(declarations[0].docComment)
    .summary.replace(/\s+/g, ' ')
    .split(/(?<=\.) /)[0];

/** The reference, as Markdown by link: an index, and a page for each export. */
export async function apiPages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  const index = ['# API'];
  for (const from of libraries()) {
    const examples = examplesOf(from);
    index.push(`\n## ${from.name}\n`);
    for (const each of exportsOf(from)) {
      const own = examples.filter(({ name }) => name === each.name).map(({ code }) => code);
      pages.set(apiLink(from, each), await pageOf(from, each, own));
      index.push(`- [${each.name}](${apiLink(from, each)}): ${gistOf(each)}`);
    }
  }
  return pages.set('/api/index', index.join('\n'));
}
