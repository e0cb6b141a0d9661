import { expect, test } from 'vitest';
import { arrayOf, isNumber, shape, toSchema } from './index.js';

const { validate } = toSchema(shape({ lines: arrayOf(shape({ qty: isNumber })) }))['~standard'];

test('gives back a value that passes', () => {
  const order = { lines: [{ qty: 1 }], note: 'kept' };
  expect(validate(order)).toEqual({ value: order });
});

test('gives the path and the message of a failure', () => {
  expect([validate({ lines: [{ qty: '1' }] }), validate(null)]).toEqual([
    { issues: [{ path: ['lines', 0, 'qty'], message: 'value.lines[0].qty is a string, expected a number' }] },
    { issues: [{ path: [], message: 'value is null, expected an object' }] },
  ]);
});
