import { parseComment, type Export } from '@exactkit/catalog';
import { root } from '@exactkit/processes';
import { firstVersions } from '../../../scripts/release/since.js';
import { apiGroups, apiLink } from '../.vitepress/navigation.js';
import { apiPage } from './api-page.js';
import { declarationsOf } from './declarations.js';

/** The first sentence of an export's doc comment. */
export const gistOf = ({ declarations }: Export): string =>
  parseComment(declarations[0].docComment)
    .summary.replace(/\s+/g, ' ')
    .split(/(?<=\.) /)[0];

/** The reference, as Markdown by link: an index, and a page for each export. */
export async function apiPages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  const index = ['# API'];
  for (const { from, kinds } of apiGroups) {
    const since = firstVersions(root, from);
    const compiled = declarationsOf(from);
    index.push(`\n## ${from.name}`);
    for (const { title, exports } of kinds) {
      index.push(`\n### ${title}\n`);
      for (const each of exports) {
        pages.set(apiLink(from, each), await apiPage(from, each, compiled, since(each.name)));
        index.push(`- [${each.name}](${apiLink(from, each)}): ${gistOf(each)}`);
      }
    }
  }
  return pages.set('/api/index', index.join('\n'));
}
