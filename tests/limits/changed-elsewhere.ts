import { guarded } from '@exactkit/exact-map';

const scores = guarded(new Map([['ann', 1]]));
const reset = () => {
  scores.clear();
};

if (scores.has('ann')) {
  reset();
  const score: number = scores.get('ann');
  score; // => undefined
}
