import { keysOf } from '@exactkit/record-from-array';
import { expect, test } from 'vitest';
import { grammars, search, type Search } from './search.js';

const names = keysOf(grammars);

test.each(names)('150 generated programs contradict no type of %s', (grammar) => {
  const { findings, probes } = search({ grammar, count: 150, seed: 7 });
  expect(findings).toEqual([]);
  expect(probes).toBeGreaterThan(100);
});

const planted: [Search['grammar'], string, string | RegExp, string][] = [
  ['exact-map', 'every key is there', /(Read\w*<\w+, Key>) \| undefined/g, '$1'],
  ['guards', 'a false answer rules out what a true one proves', /Candidate & Mark<AtRisk>/g, 'Candidate'],
  [
    'exhaustive',
    'an element of a union type stands for all its members',
    'Exclude<Literals<Union>, CertainElements<List>>',
    'Exclude<Literals<Union>, List[number]>',
  ],
  ['record-from-array', 'a key that may be absent is there', 'Certain>]?: 0', 'Certain>]: 0'],
];

test.each(planted)('the search catches %s claiming that %s', (grammar, _claim, truth, lie) => {
  const patch = (fileName: string, text: string): string => {
    if (!fileName.endsWith(`/${grammar}/dist/index.d.ts`)) return text;
    expect(text).toMatch(truth);
    return text.replace(truth, lie);
  };
  expect(search({ grammar, count: 150, seed: 7, patch }).findings).not.toEqual([]);
});
