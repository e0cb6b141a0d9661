import {
  DocCodeSpan,
  DocErrorText,
  DocFencedCode,
  DocPlainText,
  type DocBlock,
  type DocComment,
  type DocNode,
  type DocParamCollection,
} from '@microsoft/tsdoc';

/** The parts of a doc comment, as Markdown. */
export interface Comment {
  summary: string;
  /** What each `@param` says, by the parameter's name. */
  params: Map<string, string>;
  typeParams: Map<string, string>;
  returns: string;
  throws: string[];
  /** The code of each `@example`. */
  examples: string[];
}

export const firstSentence = (text: string): string => text.split(/(?<=\.)\s/)[0];

function markdownOf(node: DocNode): string {
  if (node instanceof DocPlainText || node instanceof DocErrorText) return node.text;
  if (node instanceof DocCodeSpan) return `\`${node.code}\``;
  if (node instanceof DocFencedCode) return node.code;
  if (node.kind === 'SoftBreak') return ' ';
  const text = node.getChildNodes().map(markdownOf).join('');
  return node.kind === 'Paragraph' ? `${text.trim()}\n\n` : text;
}

export function commentOf(comment: DocComment | undefined): Comment {
  const textOf = (node: DocNode | undefined): string => (node ? markdownOf(node).trim() : '');
  const named = (list: DocParamCollection | undefined): Map<string, string> =>
    new Map(list?.blocks.map(({ parameterName, content }) => [parameterName, textOf(content)]));
  const tagged = (tag: string): DocBlock[] =>
    comment?.customBlocks.filter(({ blockTag }) => blockTag.tagName === tag) ?? [];
  return {
    summary: textOf(comment?.summarySection),
    params: named(comment?.params),
    typeParams: named(comment?.typeParams),
    returns: textOf(comment?.returnsBlock?.content),
    throws: tagged('@throws').map(({ content }) => textOf(content)),
    examples: tagged('@example').map(({ content }) =>
      textOf(content.nodes.find((node) => node instanceof DocFencedCode)),
    ),
  };
}
