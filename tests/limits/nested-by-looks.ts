import { ExactKeyMap, type Es } from '@exactkit/exact-map';

const route = new ExactKeyMap<Es<['points', number[][]]>>([
  ['points', [[0, 1]]],
]);

const points: number[][] | undefined = route.get('points');
points instanceof Map; // => true
