import {
  exportsOf,
  firstSentence,
  withImport,
  type Comment,
  type Declared,
  type Package,
} from '@exactkit/catalog';
import { apiLink, isNameOnly } from '../.vitepress/navigation.js';
import type { Declarations, Member } from './declarations.js';
import { relatedNames } from './related.js';
import { formatted, parameterForm, signatureOf, typesIn } from './signatures.js';
import { entryLink } from './version-pages.js';

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code.trim()}\n\`\`\``;

const section = (title: string, parts: string[]): string[] =>
  parts.length > 0 ? [`## ${title}`, ...parts] : [];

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

/** Of the comments of several overloads, the longest. It is that of the usual call, and says what the function is for. */
export const mainComment = ({ comments }: Declared): Comment =>
  comments.reduce((longest, each) => (each.summary.length > longest.summary.length ? each : longest));

const examplesIn = ({ examples }: Comment, from: Package): Promise<string[]> =>
  Promise.all(examples.map(async (code) => fence('ts', await formatted(withImport(code, from)))));

/** The real signatures, that of the usual call first, and what each private type in them is for. */
async function signatureSection(from: Package, shown: Declared, members: Member[]): Promise<string[]> {
  const { declarations, comments } = shown;
  const main = comments.indexOf(mainComment(shown));
  const blocks = await Promise.all(declarations.map((each) => signatureOf(each, members)));
  // A signature is no sample: it names helper types that a user cannot import.
  const block = (index: number): string => fence('ts no-twoslash', blocks[index]);
  const others = await Promise.all(
    comments.map(async (comment, index) =>
      index === main ? [] : [comment.summary, block(index), ...(await examplesIn(comment, from))],
    ),
  );
  const helpers = typesIn(from, shown).filter(({ isExported }) => !isExported);
  return [
    block(main),
    ...others.flat(),
    ...(blocks.join().includes('...none:')
      ? ['You pass nothing for `none`. It only helps TypeScript to choose an overload.']
      : []),
    ...(helpers.length > 0 ? ['These helper types are not exported, and you never need to write them.'] : []),
    helpers
      .map(
        ({ name, comments: [{ summary }] }) =>
          `- <code id="type-${name}">${name}</code>: ${firstSentence(summary)}`,
      )
      .join('\n'),
  ];
}

/** The page of one export. */
export async function apiPage(
  from: Package,
  shown: Declared,
  compiled: Declarations,
  since: string | undefined,
): Promise<string> {
  const { name, comments, isType } = shown;
  const main = mainComment(shown);
  const { summary, typeParams, returns } = main;
  const members = compiled.members(name);
  const rowOf = ({ form, descriptions }: Member): [string, string] => [form, descriptions.join('<br>')];

  // The main comment comes first for its order, and last for its words.
  const described = new Map([main, ...comments, main].flatMap(({ params }) => [...params]));
  const parameters = [
    ...Array.from(typeParams, ([parameter, text]) => [`<${parameter}>`, text]),
    ...Array.from(described, ([parameter, text]) => [parameterForm(shown, parameter), text]),
  ];
  const throws = new Set([main, ...comments].flatMap((each) => each.throws));
  const inSameRows = relatedNames(from, shown);
  const isNamed = (other: string): boolean =>
    inSameRows.includes(other) ||
    `${summary}${returns}`.includes(`\`${other}\``) ||
    other.toLowerCase() === name.toLowerCase();
  const related = exportsOf(from).filter((other) => other.name !== name && isNamed(other.name));
  const typeLinks = typesIn(from, shown).map(
    (type) => [type.name, type.isExported ? apiLink(from, type) : `#type-${type.name}`] as const,
  );
  const settings = {
    aside: false,
    pageClass: 'reference',
    search: !isNameOnly(shown),
    types: Object.fromEntries(typeLinks),
  };

  return [
    `---\n${JSON.stringify(settings)}\n---`,
    `# ${name}`,
    summary,
    `In \`${from.name}\` ${since ? `since [${since}](${entryLink(from, since)})` : 'from its next version'}.`,
    ...section('Example', await examplesIn(main, from)),
    ...section('Parameters', table(['Parameter'], parameters)),
    ...section('Options', table(['Option'], compiled.options(name).map(rowOf))),
    ...section('Result', returns ? [returns] : []),
    ...section(
      'Throws',
      Array.from(throws, (text) => text.replace(/^\w+/, '- `$&`')),
    ),
    ...section('Members', table(['Member'], members.map(rowOf))),
    ...section(isType ? 'Definition' : 'Signature', await signatureSection(from, shown, members)),
    '## Related',
    [
      ...related.map((other) => `[\`${other.name}\`](${apiLink(from, other)})`),
      `the [guide to ${from.name}](/guide/${from.slug})`,
      ...(IN_LODASH.includes(name) ? ['[how it differs from lodash’s](/from-lodash)'] : []),
    ]
      .join(', ')
      .replace(/^the/, 'The') + '.',
  ].join('\n\n');
}
