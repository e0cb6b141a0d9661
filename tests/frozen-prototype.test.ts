import { run } from '@exactkit/processes';
import { expect, test } from 'vitest';

// Freezing cannot be undone, so this runs in a process of its own.

const script = `
import * as records from '@exactkit/record-from-array';
Object.freeze(Object.prototype);
const results = [1, 100].flatMap((length) => {
  const names = Array.from({ length }, () => 'constructor');
  return [
    records.keyBy(names, String),
    records.groupBy(names, String),
    records.countBy(names, String),
    records.reduceBy(names, String, Number, Number),
    records.toRecord(names, String, String),
    records.fromKeys(names, String),
    records.fromEntries(names.map((name) => [name, 1])),
    records.fromRows(names.map((name) => [name]), ['constructor']).constructor,
    records.mapValues({ constructor: 1 }, String),
  ];
});
const isRight = (record) => Object.keys(record).join() === 'constructor' && Object.getPrototypeOf(record) === Object.prototype;
console.log(results.filter(isRight).length);
`;

test('with a frozen Object.prototype, its names are ordinary keys in short and long lists', async () => {
  const outcome = await run(process.execPath, ['--input-type=module', '--eval', script], import.meta.dirname);
  expect(outcome).toEqual({ ok: true, output: '18\n' });
});
