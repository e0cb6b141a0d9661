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

/** The sample, with each statement that states a result replaced by what `write` makes of it. */
export function replaceStatedResults(sample: string, write: (stated: StatedResult) => string): string {
  const file = ts.createSourceFile('sample.ts', sample, ts.ScriptTarget.ES2022, true);
  let replaced = '';
  let copiedTo = 0;
  const visit = (node: ts.Node): void => {
    const found =
      ts.isExpressionStatement(node) && new RegExp(`^ ${statedResult.source}`).exec(sample.slice(node.end));
    if (!found) {
      ts.forEachChild(node, visit);
      return;
    }
    const line = file.getLineAndCharacterOfPosition(node.end).line + 1;
    replaced += sample.slice(copiedTo, node.getStart());
    replaced += write({
      kind: found[1] === '=>' ? '=>' : 'throws',
      expression: node.expression.getText(),
      result: found[2],
      line,
    });
    copiedTo = node.end;
  };
  visit(file);
  return replaced + sample.slice(copiedTo);
}
