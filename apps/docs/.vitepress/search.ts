import { replaceFences } from '../../../internal/samples/src/fences.js';
import { compile } from './twoslash.js';

/** The errors that a sample shows, each as its first line. */
export function errorsIn(sample: string): string[] {
  return sample.includes('// @errors:') ? compile(sample).errors.map(({ text }) => text.split('\n')[0]) : [];
}

/** A page as the search index takes it: samples without their hovers, and in a recipe, with their errors. */
export function searchText(markdown: string, page: string): string {
  const text = markdown.replace(/^<<< .*/gm, '').replace(/^::: details [^]*?^:::$/gm, '');
  return replaceFences(text, (sample) => {
    const errors = page.startsWith('recipes/') ? errorsIn(sample).join(' ') : '';
    return `\`\`\`ts no-twoslash\n${sample}\`\`\`\n\n${errors.replace(/[^\w']+/g, ' ')}\n`;
  });
}

/** The page with a word after each heading that only `searchTerms` knows, and by which it picks that section. */
export function withSectionWords(html: string): string {
  return html.replace(
    /<h[12] id="([^"]+)".*?<\/h[12]>/g,
    (heading, id: string) => `${heading}<p>0${id.replace(/\W/g, '')}0</p>`,
  );
}
