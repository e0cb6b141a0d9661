import {
  exportsOf,
  parseComment,
  withImport,
  type Declaration,
  type Export,
  type Package,
} from '@exactkit/catalog';
import { format } from 'prettier';
import { apiLink } from '../.vitepress/navigation.js';
import type { Declarations, Member } from './declarations.js';
import { relatedNames } from './related.js';
import { simpleSignatureOf } from './simple-signatures.js';
import { entryLink } from './version-pages.js';

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code.trim()}\n\`\`\``;

const section = (title: string, parts: string[]): string[] =>
  parts.length > 0 ? [`## ${title}`, ...parts] : [];

/** Inline code, which may hold a backtick. */
const inline = (code: string): string => (code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``);

const IN_LODASH = ['countBy', 'groupBy', 'keyBy', 'mapValues'];

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** A table with a description in its last column and code in the others, or nothing. */
function table(headings: string[], rows: string[][]): string[] {
  const cell = (text: string, column: number): string =>
    oneLine(text && column < headings.length ? `\`${text}\`` : text).replaceAll('|', '\\|');
  const lines = [
    [...headings, 'Description'],
    [...headings, ''].map(() => '-'),
    ...rows.map((row) => row.map(cell)),
  ];
  return rows.length > 0 ? [lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')] : [];
}

/** Code at the width of the page. */
const formatted = (code: string): Promise<string> =>
  format(code, { parser: 'typescript', singleQuote: true, printWidth: 88 });

async function signatureOf({ kind, excerptTokens }: Declaration, members: Member[]): Promise<string> {
  const text = excerptTokens
    .map((token) => token.text)
    .join('')
    .replace(/^(export |declare )+/, '')
    // Comments inside a type are for those who change it.
    .replace(/\s*\/\*\*[^]*?\*\//g, '');
  if (kind === 'Variable') return formatted(`const ${text}`);
  if (kind !== 'Class' && kind !== 'Interface') return formatted(text);
  return formatted(`${text}{ ${members.flatMap(({ signatures }) => signatures).join('\n')} }`);
}

/** The page of one export: what it does and how to call it first, and its exact types folded away. */
export async function apiPage(
  from: Package,
  shown: Export,
  compiled: Declarations,
  since: string | undefined,
): Promise<string> {
  const { name, declarations, isType } = shown;
  const all = exportsOf(from);
  const comments = declarations.map(({ docComment }) => parseComment(docComment));
  const [{ summary, typeParams, returns, throws }] = comments;
  const members = compiled.members(name);
  const rowOf = ({ form, descriptions }: Member): [string, string] => [form, descriptions.join('<br>')];

  const simple = returns
    ? simpleSignatureOf(
        shown,
        comments.map(({ params }) => [...params.keys()]),
      )
    : undefined;
  const described = new Map(comments.flatMap(({ params }) => [...params]));
  const parameters = [
    ...Array.from(typeParams, ([parameter, text]) => [`<${parameter}>`, '', text]),
    ...Array.from(simple?.parameters ?? [], ([parameter, type]) => [
      parameter,
      type,
      described.get(parameter) ?? '',
    ]),
  ];
  const examples = comments
    .flatMap((each) => each.examples)
    .map((code) => formatted(withImport(code, from.name, all)));
  const signatures = await Promise.all(declarations.map((each) => signatureOf(each, members)));
  const inSameRows = relatedNames(from, shown);
  const isNamed = (other: string): boolean =>
    inSameRows.includes(other) ||
    `${summary}${returns ?? ''}`.includes(`\`${other}\``) ||
    other.toLowerCase() === name.toLowerCase();
  const related = all.filter((other) => other.name !== name && isNamed(other.name));

  return [
    '---\naside: false\npageClass: reference\n---',
    `# ${name}`,
    summary,
    `In \`${from.name}\` ${since ? `since [${since}](${entryLink(from, since)})` : 'from its next version'}.`,
    ...(simple
      ? [
          fence('ts no-twoslash', await formatted(`${simple.note}\n${simple.text}`)),
          'That is the signature in short. The exact one, at the end of this page, keeps more of your types.',
        ]
      : []),
    ...section(
      'Example',
      (await Promise.all(examples)).map((code) => fence('ts', code)),
    ),
    ...section('Parameters', table(['Parameter', 'Type'], parameters)),
    ...section('Options', table(['Option'], compiled.options(name).map(rowOf))),
    ...section('Result', simple && returns ? [inline(simple.result), returns] : []),
    ...section(
      'Throws',
      throws.map((text) => oneLine(text).replace(/^\w+/, '- `$&`')),
    ),
    ...section('Members', table(['Member'], members.map(rowOf))),
    '## Related',
    [
      ...related.map((other) => `[\`${other.name}\`](${apiLink(from, other)})`),
      `the [guide to ${from.name}](/guide/${from.slug})`,
      ...(IN_LODASH.includes(name) ? ['[how it differs from lodash’s](/from-lodash)'] : []),
    ]
      .join(', ')
      .replace(/^the/, 'The') + '.',
    // A signature is no sample: it names helper types that a user cannot import.
    `::: details The exact ${isType ? 'type' : 'signature'}\n\n${fence('ts no-twoslash', signatures.join('\n'))}\n\n:::`,
  ].join('\n\n');
}
