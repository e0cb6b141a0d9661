import { mapValues } from '@exactkit/record-from-array';

const length: number = mapValues(
  new Error('gone'),
  (field) => String(field).length,
).message;
length; // => undefined
