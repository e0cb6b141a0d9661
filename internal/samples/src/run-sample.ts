import assert from 'node:assert/strict';
import ts from 'typescript';
import { execute } from './execute.js';

/** `value; // => result` or `call(); // throws ErrorName: message`. */
const statedResult = /\/\/ (=>|throws) (.+)/;

export const statesResult = (sample: string): boolean => statedResult.test(sample);

/** The sample with each stated result made a call of `$gives` or `$throws`, which whoever runs it provides. */
export function instrument(sample: string): string {
  const file = ts.createSourceFile('sample.ts', sample, ts.ScriptTarget.ES2022, true);
  let checked = '';
  let copiedTo = 0;
  const visit = (node: ts.Node): void => {
    const [, kind, result] = new RegExp(`^ ${statedResult.source}`).exec(sample.slice(node.end)) ?? [];
    if (!ts.isExpressionStatement(node) || !kind) {
      ts.forEachChild(node, visit);
      return;
    }
    const actual = node.expression.getText();
    checked += sample.slice(copiedTo, node.getStart());
    checked +=
      kind === '=>'
        ? `$gives(${node.pos}, ${actual}, ${result});`
        : `$throws(${node.pos}, () => ${actual}, ${JSON.stringify(result)});`;
    copiedTo = node.end;
  };
  visit(file);
  return checked + sample.slice(copiedTo);
}

/** Runs a sample, and throws unless every result that it states was reached and is right. */
export function runSample(sample: string, modules: Record<string, object>): void {
  const reached = new Set<number>();
  execute(instrument(sample), modules, {
    $gives(position: number, actual: unknown, expected: unknown) {
      reached.add(position);
      assert.deepEqual(actual, expected);
    },
    $throws(position: number, call: () => unknown, expected: string) {
      reached.add(position);
      assert.throws(call, (error) => String(error).startsWith(expected));
    },
  });
  const stated = sample.split('\n').filter(statesResult).length;
  assert.equal(reached.size, stated, 'A stated result does not follow an expression, or was never reached');
}
