import { expect, test } from 'vitest';
import { findMember } from './index.js';

test('gives the value if it is a member, compared as a Set compares', () => {
  expect([
    findMember(['a', NaN], NaN),
    findMember(new Set([0]), 0),
    findMember(new Map([['a', 1]]), 'a'),
  ]).toEqual([NaN, 0, 'a']);
});

test('gives undefined for anything else', () => {
  expect([
    findMember([1], '1'),
    findMember(new Map([['a', 1]]), 1),
    findMember(['a'].values(), 'toString'),
  ]).toEqual([undefined, undefined, undefined]);
});
