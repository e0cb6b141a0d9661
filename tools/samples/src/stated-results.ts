import ts from 'typescript';

/** `value; // => result` or `call(); // throws ErrorName: message`. */
const statedResult = /\/\/ (=>|throws) (.+)/;

export const statesResult = (sample: string): boolean => statedResult.test(sample);

/** A statement, and the result that the comment after it states. */
export interface StatedResult {
  kind: '=>' | 'throws';
  expression: string;
  result: string;
  /** The line of the comment, from 1. */
  line: number;
}

const namesIn = (name: ts.BindingName): string[] =>
  ts.isIdentifier(name)
    ? [name.text]
    : name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));

/** An expression for what a declaration holds: its variable, or an object of them all. */
function declaredBy({ declarationList }: ts.VariableStatement): string {
  const names = declarationList.declarations.flatMap(({ name }) => namesIn(name));
  return names.length === 1 ? names[0] : `{ ${names.join(', ')} }`;
}

/**
 * The sample, with each statement that states a result replaced by what `write` makes of it. A declaration stays, and
 * that is put after it.
 */
export function replaceStatedResults(sample: string, write: (stated: StatedResult) => string): string {
  const file = ts.createSourceFile('sample.ts', sample, ts.ScriptTarget.ES2022, true);
  let replaced = '';
  let copiedTo = 0;
  const visit = (node: ts.Node): void => {
    const start = replaced.length + node.getStart() - copiedTo;
    ts.forEachChild(node, visit);
    if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node)) return;
    const found = new RegExp(`^[ \\t]*${statedResult.source}`).exec(sample.slice(node.end));
    if (!found) return;
    const stated = {
      kind: found[1] === '=>' ? '=>' : 'throws',
      result: found[2],
      line: file.getLineAndCharacterOfPosition(node.end).line + 1,
    } as const;
    // The statements inside this one may have been replaced already.
    const text = replaced + sample.slice(copiedTo, node.end);
    replaced = ts.isVariableStatement(node)
      ? `${text};${write({ ...stated, expression: declaredBy(node) })}`
      : text.slice(0, start) + write({ ...stated, expression: text.slice(start).replace(/;$/, '') });
    copiedTo = node.end;
  };
  visit(file);
  return replaced + sample.slice(copiedTo);
}
