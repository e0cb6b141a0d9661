import { firstSentence, type Declared } from '@exactkit/catalog';
import { apiGroups, apiLink } from '../.vitepress/navigation.js';
import { apiPage, mainComment } from './api-page.js';
import { declarationsOf } from './declarations.js';
import { releasesOf } from './version-pages.js';

/** The first sentence of an export's doc comment. */
export const gistOf = (shown: Declared): string => firstSentence(mainComment(shown).summary);

/** The reference, as Markdown by link: an index, and a page for each export. */
export async function apiPages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  const index = ['# API'];
  for (const { from, kinds } of apiGroups) {
    const releases = releasesOf(from);
    const compiled = declarationsOf(from);
    index.push(`\n## ${from.name}`);
    for (const { title, exports } of kinds) {
      index.push(`\n### ${title}\n`);
      for (const each of exports) {
        const since = releases.find((release) => release.exports.includes(each.name))?.version;
        pages.set(apiLink(from, each), await apiPage(from, each, compiled, since));
        index.push(`- [${each.name}](${apiLink(from, each)}): ${gistOf(each)}`);
      }
    }
  }
  return pages.set('/api/index', index.join('\n'));
}
