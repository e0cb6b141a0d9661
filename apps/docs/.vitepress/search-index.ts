import { firstSentence } from '@exactkit/catalog';
import { replaceFences } from '@exactkit/samples';
import { ruleMessages } from '../generate/rule-table.js';
import { searchTerms } from './search-terms.js';
import { compile } from './twoslash.js';

/** The errors that a sample shows. */
export function errorsIn(sample: string): string[] {
  return sample.includes('// @errors:') ? compile(sample).errors.map(({ text }) => text) : [];
}

/** The words of `searchTerms` for an error that have one of these ranks. */
const wordsFor = (error: string, ranks: string): string =>
  searchTerms(error)
    .filter((word) => ranks.includes(word[0]) && word !== '0anything0')
    .join(' ');

const withoutPunctuation = (text: string): string => text.replace(/[^\w']+/g, ' ');

/** A message as it is indexed: its own words, and those of these ranks. */
const indexed = (message: string, ranks: string): string =>
  `${withoutPunctuation(message)} ${wordsFor(message, ranks)}`;

/** A word counts for more the more often it is there. */
const stressed = (text: string): string => `${withoutPunctuation(text)} `.repeat(4);

/** Of an API page: what the export is for, with its name in words, and its options and members. */
function referenceText(markdown: string): string {
  const [intro, ...sections] = markdown.split(/^(?=## )/m);
  const [, name = '', summary = ''] = /^# (.+)\n\n(.+)/m.exec(intro) ?? [];
  const words = stressed(`${name.replace(/[A-Z]/g, ' $&')} ${firstSentence(summary)}`);
  return [intro, `${words}\n\n`, ...sections.filter((section) => /^## (Options|Members)/.test(section))].join(
    '',
  );
}

/** A page as the search index takes it: samples without their hovers, and the words by which it should be found. */
export function searchText(markdown: string, page: string): string {
  if (page === 'recipes/index.md')
    return markdown
      .replace(/^- .*<br>`(.*)`$/gm, (_line, error: string) => wordsFor(error, '2'))
      .replace(/^# .*/m, '$&\n\n0anything0');
  if (page === 'api/index.md') return '';
  if (page.startsWith('api/')) return referenceText(markdown);
  const text = replaceFences(markdown, (sample) => {
    // Someone may paste any one line of an error.
    const errors = page.startsWith('recipes/')
      ? errorsIn(sample).flatMap((error) => error.split('\n').slice(0, 2))
      : [];
    const words = errors.map((error) => indexed(error, '013'));
    return `\`\`\`ts no-twoslash\n${sample}\`\`\`\n\n${words.join(' ')}\n`;
  });
  const messages = ruleMessages(/^rules\/(.+)\.md$/.exec(page)?.[1]);
  const words = messages.map((message) => indexed(message, '4'));
  return text.replace(/^# .*/m, (title) => `${title}\n\n${words.join(' ')}`);
}

/** The page with a word after each heading that only `searchTerms` knows, and by which it picks that section. */
export function withSectionWords(html: string): string {
  return html.replace(
    /<h[12] id="([^"]+)".*?<\/h[12]>/g,
    (heading, id: string) => `${heading}<p>${/^ts\d+$/.test(id) ? 2 : 4}${id.replace(/\W/g, '')}0</p>`,
  );
}
