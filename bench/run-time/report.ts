import { table, verdict } from '../table.js';
import { measure, type Cell } from './measure.js';

/** Our time as a share of the fastest other contender's. */
function ratio({ times }: Cell): number {
  const [own, ...others] = Object.values(times);
  return own / Math.min(...others);
}

const tableOf = (cells: Cell[]): string =>
  table(
    ['Task', 'Items', ...Object.keys(cells[0].times), '× fastest other'],
    cells.map((cell) => [
      cell.task,
      cell.size,
      ...Object.values(cell.times).map((time) => time.toFixed(1)),
      ratio(cell).toFixed(2),
    ]),
  );

const above = (cells: Cell[], limit: number): string[] =>
  cells.filter((cell) => ratio(cell) > limit).map(({ task, size }) => `${task} at ${size}`);

export async function runTimeReport(): Promise<string> {
  const reducers = await measure('reducers');
  const shape = await measure('shape');
  const mean = Math.exp(reducers.reduce((sum, cell) => sum + Math.log(ratio(cell)), 0) / reducers.length);
  return `## Run time

Nanoseconds per item; lower is better, and a last column above 1 means that another contender won. Each runs in a
process of its own, best of three processes. After a warm-up they take turns at 30 readings of at least
5 ms, whose mean counts, and all must give the same result. The rows have distinct text ids and √N groups.

### Reducers

A peer that takes no field name gets the function in the "field" rows.

${tableOf(reducers)}

${verdict(`Geometric mean of at most 0.95 (it is ${mean.toFixed(2)})`, mean > 0.95 ? ['the mean'] : [])}
${verdict('No cell above 1.5', above(reducers, 1.5))}

### shape

A valid row of six fields, one of them an array and one an object, beside valibot's \`is\` and ts-pattern's \`isMatching\`.

${tableOf(shape)}

${verdict("At most a third of the faster peer's time", above(shape, 1 / 3))}

### matchBy

Three branches, with the handlers written at the call.

${tableOf(await measure('matchBy'))}

### Maps

One \`set\` and one read for each item.

${tableOf(await measure('maps'))}`;
}
