import { appendOnlyMap } from '@exactkit/exact-map';

const point = { x: 1 };
const labels = appendOnlyMap<{ x: number }, string, 'labels'>([
  [point, 'start'],
]);

if (labels.has(point)) {
  const label: string = labels.get({ ...point });
  label; // => undefined
}
