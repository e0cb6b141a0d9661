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
  const reducers = await measure('reducers');
  const shape = await measure('shape');
  const mean = Math.exp(reducers.reduce((sum, cell) => sum + Math.log(ratio(cell)), 0) / reducers.length);
  return `## Run time

Nanoseconds per item; lower is better, and a last column above 1 means that another contender won. Each runs in a
process of its own, best of three processes. After a warm-up they take turns at 30 readings of at least
5 ms, whose mean counts, and all must give the same result. The rows have distinct text ids and √N groups.

### Reducers

A peer that takes no field name gets the function in the "field" rows. \`Object.groupBy\` takes part where the
runtime has it. Only our \`keyBy\` refuses a repeated key.

${tableOf(reducers)}

The geometric mean of the last column is ${mean.toFixed(2)}.

### fromRows

Rows of three cells, beside a \`for…of\` loop that writes an object literal for each.

${tableOf(await measure('fromRows'))}

### Reducers into a Map

Beside a \`for…of\` loop that does the same.

${tableOf(await measure('toMap'))}

### shape

A valid row of six fields, one of them an array and one an object, beside valibot's \`is\` and ts-pattern's \`isMatching\`.

${tableOf(shape)}

### orThrow and ensure

A check that passes, with its guard built at the call, beside the same check written by hand.

${tableOf(await measure('checks'))}

### matchBy

Three branches, with the handlers written at the call, so that each call makes an object and three functions. The
"hoisted" rows make them once.

${tableOf(await measure('matchBy'))}

### Maps

One \`set\` and one read for each item.

${tableOf(await measure('maps'))}`;
}
