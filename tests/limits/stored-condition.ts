import { guarded } from '@exactkit/exact-map';

const scores = guarded(new Map([['ann', 1]]));
const isKnown = scores.has('ann');
scores.delete('ann');

if (isKnown) {
  const score: number = scores.get('ann');
  score; // => undefined
}
