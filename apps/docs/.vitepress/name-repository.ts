import type { MarkdownRenderer } from 'vitepress';

/** On the deployed site, which knows its repository, sets `URL` in the commands that clone it. */
export function nameRepository(markdown: MarkdownRenderer): void {
  const repository = process.env.DOCS_REPOSITORY;
  if (!repository) return;
  markdown.core.ruler.before('block', 'name-repository', (state) => {
    state.src = state.src.replace(/^(?=git clone "\$URL")/m, () => `URL=${repository}\n`);
  });
}
