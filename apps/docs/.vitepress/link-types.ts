import type { MarkdownRenderer } from 'vitepress';
import { base } from './navigation.js';

/** In a signature, links each type that the page's front matter lists under `types`. */
export function linkTypes(markdown: MarkdownRenderer): void {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (
    tokens,
    index,
    options,
    env: { frontmatter?: { types?: Record<string, string> } },
    self,
  ) => {
    const isSignature = tokens[index].info.includes('no-twoslash');
    const html = fence?.(tokens, index, options, env, self) ?? '';
    const links = new Map(Object.entries(isSignature ? (env.frontmatter?.types ?? {}) : {}));
    // A tag is matched whole, so that only the words between tags are looked up.
    return html.replace(/<[^>]*>|\w+/g, (word) => {
      const link = links.get(word);
      return link ? `<a href="${link.replace(/^\/(.*)/, `${base}$1.html`)}">${word}</a>` : word;
    });
  };
}
