import { expect, test } from 'vitest';
import { assertIs, isNumber, isString, optional, tupleOf } from './index.js';

const isScore = tupleOf(isString, isNumber);

test('wants exactly one element for each guard, in order', () => {
  expect([['a', 1], [1, 'a'], ['a'], ['a', 1, 2], { 0: 'a', 1: 1, length: 2 }].map(isScore)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect([[], [1]].map(tupleOf())).toEqual([true, false]);
});

test('checks a hole as undefined', () => {
  expect([tupleOf(isString)(new Array(1)), tupleOf(optional(isString))(new Array(1))]).toEqual([false, true]);
});

test('tells assertIs the position of a fault', () => {
  expect(() => assertIs(['a', 'b'], isScore, 'score')).toThrow('assertIs: score[1] is a string');
  expect(() => assertIs(['a'], isScore, 'score')).toThrow('assertIs: score is an array of length 1');
});
