import { appendOnlyMap } from '@exactkit/exact-map';

const ages = appendOnlyMap<string, number, 'people'>([['ann', 30]]);
const heights = appendOnlyMap<string, number, 'people'>();

for (const name of ['ann']) {
  if (!ages.has(name)) continue;
  const height: number = heights.get(name);
  height; // => undefined
}
