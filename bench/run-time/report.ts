import { keyToMap } from '@exactkit/record-from-array';
import { table } from '../table.js';
import { measure, type Cell } from './measure.js';

/** Our time as a share of the fastest other contender's. */
function ratio({ times }: Cell): number {
  const [own, ...others] = Object.values(times);
  return own / Math.min(...others);
}

function tableOf(cells: Cell[]): string {
  const names = [...new Set(cells.flatMap((cell) => Object.keys(cell.times)))];
  return table(
    ['Task', 'Items', ...names, '× fastest other'],
    cells.map((cell) => [
      cell.task,
      cell.size,
      ...names.map((name) => (name in cell.times ? cell.times[name].toFixed(1) : '')),
      ratio(cell).toFixed(2),
    ]),
  );
}

export async function runTimeReport(): Promise<string> {
  const reducers = await measure('reducers', [10, 1000, 100_000]);
  const byHand = await measure('byHand', [10, 10_000]);
  const worst = keyToMap(
    byHand.toSorted((left, right) => ratio(right) - ratio(left)),
    'task',
    { onDuplicate: 'first' },
  );
  const mean = Math.exp(reducers.reduce((sum, cell) => sum + Math.log(ratio(cell)), 0) / reducers.length);
  return `## Run time

Nanoseconds per item; lower is better, and a last column above 1 means that another contender won. Each runs in a
process of its own, best of three processes. After a warm-up they take turns at 30 readings of at least
5 ms, whose mean counts, and all must give the same result. The rows have distinct string ids and √N groups.

### Reducers

A peer that takes no field name gets the function in the "field" rows. \`Object.groupBy\` takes part where the
runtime has it. Only our \`keyBy\` refuses a repeated key.

${tableOf(reducers)}

The geometric mean of the last column is ${mean.toFixed(2)}.

### shape and matchBy

\`shape\` checks a valid row of six fields, beside valibot's \`is\` and ts-pattern's \`isMatching\`. \`matchBy\` has three
branches, with the handlers written at the call.

${tableOf(await measure('peers', [10, 10_000]))}

### Every function, beside the code that it replaces

The code by hand does only the job. It does not check its arguments, survive a getter that throws, or refuse a repeated
key. A guard is called once for each item. These are the five worst ratios:

${tableOf([...worst.values()].slice(0, 5))}

And these are all of them:

${tableOf(byHand)}`;
}
