import { replaceFences } from '../../../internal/samples/src/fences.js';
import { ruleMessages } from '../../../scripts/release/rule-table.js';
import { searchPhrases } from './search-phrases.js';
import { searchTerms } from './search-terms.js';
import { compile } from './twoslash.js';

/** The errors that a sample shows, each as its first line. */
export function errorsIn(sample: string): string[] {
  return sample.includes('// @errors:') ? compile(sample).errors.map(({ text }) => text.split('\n')[0]) : [];
}

/** The words of `searchTerms` for an error that have one of these ranks. */
const wordsFor = (error: string, ranks: string): string =>
  searchTerms(error)
    .filter((word) => ranks.includes(word[0]))
    .join(' ');

/** A page as the search index takes it: samples without their hovers, and the words by which it should be found. */
export function searchText(markdown: string, page: string): string {
  if (page === 'recipes/index.md')
    return markdown.replace(/^- .*<br>`(.*)`$/gm, (_line, error: string) => wordsFor(error, '2'));
  const text = replaceFences(markdown.replace(/^::: details [^]*?^:::$/gm, ''), (sample) => {
    const errors = page.startsWith('recipes/') ? errorsIn(sample) : [];
    const words = errors.map((error) => `${error.replace(/[^\w']+/g, ' ')} ${wordsFor(error, '13')}`);
    return `\`\`\`ts no-twoslash\n${sample}\`\`\`\n\n${words.join(' ')}\n`;
  });
  const phrases = searchPhrases[page] ?? ruleMessages(/^rules\/(.+)\.md$/.exec(page)?.[1]);
  // A word counts for more the more often it is there.
  return text.replace(
    /^# .*/m,
    (title) => `${title}\n\n${`${phrases.replace(/[^\w']+/g, ' ')} `.repeat(20)}`,
  );
}

/** The page with a word after each heading that only `searchTerms` knows, and by which it picks that section. */
export function withSectionWords(html: string): string {
  return html.replace(
    /<h[12] id="([^"]+)".*?<\/h[12]>/g,
    (heading, id: string) => `${heading}<p>${/^ts\d+$/.test(id) ? 2 : 4}${id.replace(/\W/g, '')}0</p>`,
  );
}
