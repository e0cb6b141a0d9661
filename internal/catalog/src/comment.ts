export interface Comment {
  /** Markdown. */
  summary: string;
  throws: string[];
  /** The code of each `@example`. */
  examples: string[];
}

/** The parts of a doc comment, in the form that api-extractor writes it. */
export function parseComment(comment: string): Comment {
  const text = comment.replace(/^\/\*\*|\*\/\s*$/g, '').replace(/^ \* ?/gm, '');
  const [summary, ...blocks] = text.split(/^(?=@\w+)/m);
  const tagged = (tag: string): string[] =>
    blocks.filter((block) => block.startsWith(tag)).map((block) => block.slice(tag.length).trim());
  return {
    summary: summary.trim(),
    throws: tagged('@throws'),
    examples: tagged('@example').map((example) => example.replace(/^```ts\n|\n```$/g, '')),
  };
}
