import { groupBy } from '@exactkit/record-from-array';

export const byKind = <Item extends { kind: string }>(
  items: Item[],
): Record<Item['kind'], Item[]> => groupBy(items, 'kind');

const pets: { kind: 'cat' | 'dog' }[] = [{ kind: 'cat' }];
const dogs: unknown[] = byKind(pets).dog;
dogs; // => undefined
