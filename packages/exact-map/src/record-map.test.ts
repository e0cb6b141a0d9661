import { expect, test } from 'vitest';
import { recordMap } from './index.js';

test('makes a native Map, empty or from any iterable, which it copies', () => {
  const prefs = recordMap<{ volume: number; voice: string }>([['volume', 3]]);
  expect(recordMap(prefs).set('voice', 'low')).toStrictEqual(
    new Map<string, unknown>([
      ['volume', 3],
      ['voice', 'low'],
    ]),
  );
  expect([prefs.size, recordMap().size]).toEqual([1, 0]);
});
