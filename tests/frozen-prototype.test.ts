import { run } from '@exactkit/processes';
import { expect, test } from 'vitest';

// Freezing cannot be undone, so this runs in a process of its own.

const script = `
import * as records from '@exactkit/record-from-array';
Object.freeze(Object.prototype);
const ordinary = { nullPrototype: false };
const results = [1, 100].flatMap((length) => {
  const names = Array.from({ length }, () => 'constructor');
  return [
    records.keyBy(names, String, ordinary),
    records.groupBy(names, String, ordinary),
    records.countBy(names, String, ordinary),
    records.reduceBy(names, String, Number, Number, ordinary),
    records.toRecord(names, String, String, ordinary),
    records.fromKeys(names, String, ordinary),
    records.fromEntries(names.map((name) => [name, 1]), ordinary),
    records.fromRows(names.map((name) => [name]), ['constructor'], ordinary).constructor,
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
