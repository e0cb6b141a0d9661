import assert from 'node:assert/strict';
import { execute } from './execute.js';
import { replaceStatedResults, statesResult } from './stated-results.js';

/** The sample with each stated result made a call of `$gives` or `$throws`, which whoever runs it provides. */
export const instrument = (sample: string): string =>
  replaceStatedResults(sample, ({ kind, expression, result, line }) =>
    kind === '=>'
      ? `$gives(${line}, ${expression}, ${result});`
      : `$throws(${line}, () => ${expression}, ${JSON.stringify(result)});`,
  );

/** Runs a sample, and throws unless every result that it states was reached and is right. */
export function runSample(sample: string, modules: Record<string, object>): void {
  const reached = new Set<number>();
  execute(instrument(sample), modules, {
    $gives(line: number, actual: unknown, expected: unknown) {
      reached.add(line);
      // A stated result is written as a literal, so it has a prototype where a record has none. A clone has one too.
      assert.deepEqual(structuredClone(actual), expected);
    },
    $throws(line: number, call: () => unknown, expected: string) {
      reached.add(line);
      assert.throws(call, (error) => String(error).startsWith(expected));
    },
  });
  const stated = sample.split('\n').filter(statesResult).length;
  assert.equal(reached.size, stated, 'A stated result does not follow an expression, or was never reached');
}
