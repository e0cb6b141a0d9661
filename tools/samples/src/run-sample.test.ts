import { expect, test } from 'vitest';
import { runSample } from './run-sample.js';

const running = (sample: string) => () => {
  runSample(sample, { numbers: { one: 1 } });
};

test('passes a sample whose results are right', () => {
  expect(
    running("import { one } from 'numbers';\n[one,\n2]; // => [1, 2]\ndecodeURI('%'); // throws URIError"),
  ).not.toThrow();
});

test.each([
  '1 + 1; // => 3',
  "'1'; // => 1",
  "decodeURI('a'); // throws URIError",
  "decodeURI('%'); // throws TypeError",
  'if (false) 1; // => 1',
  'const one = 1; // => 2',
  'function one() {} // => 1',
])('fails %s', (sample) => {
  expect(running(sample)).toThrow();
});
