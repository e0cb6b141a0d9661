import { exportsOf, libraries } from '@exactkit/catalog';
import { apiLink, base, manual, tagline } from '../.vitepress/navigation.js';
import { gistOf } from './api-pages.js';

const entry = (text: string, link: string): string =>
  `- [${text}](${base}${link.slice(1).replace(/\/$/, '/index')}.html)`;

/** A map of the site for language models, in the form of llmstxt.org. */
export function llmsText(): string {
  const sections = [
    ...manual.map(({ text, items }) => [`## ${text}\n`, ...items.map((item) => entry(item.text, item.link))]),
    ...libraries.map((from) => [
      `## ${from.name} ${from.version}\n`,
      ...exportsOf(from).map((each) => `${entry(each.name, apiLink(from, each))}: ${gistOf(each)}`),
    ]),
  ];
  return `# exactkit\n\n> ${tagline}\n\n${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
