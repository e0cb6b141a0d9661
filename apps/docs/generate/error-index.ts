import fs from 'node:fs';
import path from 'node:path';
import { groupToMap } from '@exactkit/record-from-array';
import { fencesIn } from '@exactkit/samples';
import { createMarkdownRenderer } from 'vitepress';
import { recipePages } from '../.vitepress/navigation.js';
import { errorsIn } from '../.vitepress/search-index.js';

const pages = path.join(import.meta.dirname, '../pages');

/** The page that lists every error which a recipe shows, by its code. */
export async function errorIndex(): Promise<string> {
  const markdown = await createMarkdownRenderer(pages);
  const entries = recipePages.flatMap(([, page]) => {
    const [, ...sections] = fs.readFileSync(path.join(pages, `${page}.md`), 'utf8').split(/^## /m);
    return sections.flatMap((section) => {
      const [title] = section.split('\n');
      const anchor = /id="(.+?)"/.exec(markdown.render(`## ${title}`))?.[1] ?? '';
      return [...new Set(fencesIn(section).flatMap(errorsIn))].map((error) => {
        const [code, ...message] = error.split('\n')[0].split(': ');
        const short = message.join(': ').replace(/^(.{120}).+/, '$1…');
        return { code, line: `- [${title}](${page}#${anchor})<br>\`${short}\`` };
      });
    });
  });
  const byCode = [...groupToMap(entries, 'code')].sort(([left], [right]) =>
    left.localeCompare(right, 'en', { numeric: true }),
  );
  return [
    '# Find your error',
    'Paste a whole line from `tsc`, your editor or ESLint into the search box, or look for its code and message here. Your names and types will differ.',
    ...byCode.flatMap(([code, lines]) => [`## ${code}`, lines.map(({ line }) => line).join('\n')]),
  ].join('\n\n');
}
