import { toRecord } from '@exactkit/record-from-array';

const rows: string[][] = [['ann']];

const age: string = toRecord(rows, 0, 1).ann;
age; // => undefined
