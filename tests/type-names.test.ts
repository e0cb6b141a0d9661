import { groupBy } from '@exactkit/record-from-array';
import { expect, test } from 'vitest';
import { librarySources } from './support/sources.js';

// api-extractor would rename one of them to `Name_2`, which users would see in hovers.
test('no two types have one name', () => {
  const names = [...librarySources.values()].flatMap(
    (text) => text.match(/(?<=^(?:export )?(?:type|interface) )\w+/gm) ?? [],
  );
  expect(Object.values(groupBy(names, (name) => name)).flatMap((same) => same.slice(1))).toEqual([]);
});
