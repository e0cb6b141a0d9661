import type { MarkdownRenderer } from 'vitepress';

/** Gives each cell of a table the heading of its column, which a phone shows in place of the row of headings. */
export function labelCells(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('label-cells', ({ tokens }) => {
    let headings: string[] = [];
    let column = 0;
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'table_open') headings = [];
      else if (token.type === 'tr_open') column = 0;
      else if (token.type === 'th_open') headings.push(tokens[index + 1].content.replaceAll('`', ''));
      else if (token.type === 'td_open') token.attrSet('data-label', headings[column++]);
    }
  });
}
