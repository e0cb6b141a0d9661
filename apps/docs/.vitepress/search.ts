import { createTwoslasher } from 'twoslash';

/** How the site's samples are compiled. */
export const compilerOptions = { strict: true, lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [] };

const compile = createTwoslasher({ compilerOptions, vfsRoot: import.meta.dirname });

/** The code and the text of each error in a sample, as plain words. */
function errorsIn(sample: string): string {
  const { errors } = sample.includes('// @errors:') ? compile(sample, 'ts') : { errors: [] };
  const lines = errors.map(({ code = '', text }) => `TS${code} ${text.split('\n')[0]}`);
  return lines.join(' ').replace(/[^\w']+/g, ' ');
}

/** A page as the search index takes it: samples without the text of their hovers, and in a recipe, with their errors. */
export function searchText(markdown: string, page: string): string {
  return markdown
    .replace(/^<<< .*/gm, '')
    .replace(/^::: details [^]*?^:::$/gm, '')
    .replace(/^```ts\n(.*?)^```$/gms, (_block, sample: string) => {
      const errors = page.startsWith('recipes/') ? errorsIn(sample) : '';
      return `\`\`\`ts no-twoslash\n${sample}\`\`\`\n\n${errors}\n`;
    });
}
