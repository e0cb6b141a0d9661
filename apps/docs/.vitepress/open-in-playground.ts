import type { MarkdownRenderer } from 'vitepress';
import { fragmentFor } from '../playground/share.js';
import { base } from './navigation.js';

/** Whether a sample can run in the playground: it imports only our packages, and declares no value that is not there. */
const canRun = (sample: string): boolean => !/ from '(?!@exactkit\/(?!eslint))|^\s*declare /m.test(sample);

/** Puts a link under each sample that can run in the playground. */
export function openInPlayground(markdown: MarkdownRenderer): void {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    // A sample that is included from a file gets its content here.
    const html = fence?.(tokens, index, ...rest) ?? '';
    const { info, content } = tokens[index];
    if (!/^ts\b(?! no-twoslash)/.test(info) || !canRun(content)) return html;
    const link = `${base}playground.html${fragmentFor(content.replace(/^\/\/ @errors:.*\n/m, ''))}`;
    return `${html}<p class="open-in-playground"><a href="${link}">Open in playground</a></p>`;
  };
}
