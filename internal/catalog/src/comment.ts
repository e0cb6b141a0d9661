// By path, because VitePress hands a package imported by name to Node, which cannot load TypeScript.
import { fencesIn } from '../../samples/src/fences.js';

export interface Comment {
  /** Markdown. */
  summary: string;
  /** What each `@param` says, by the parameter's name. */
  params: Map<string, string>;
  typeParams: Map<string, string>;
  returns: string | undefined;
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
  const named = (tag: string): Map<string, string> =>
    new Map(tagged(tag).map((text) => [text.split(' ', 1)[0], text.replace(/^\S+ - /, '')]));
  return {
    summary: summary.trim(),
    params: named('@param'),
    typeParams: named('@typeParam'),
    returns: tagged('@returns').at(0),
    throws: tagged('@throws'),
    examples: tagged('@example').map((example) => fencesIn(example).join('').trimEnd()),
  };
}
