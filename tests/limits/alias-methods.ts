import { isKeyOf } from '@exactkit/guards';

type Clock = { getTime(): number };
const clock: Clock = new Date();

export const otherOf = (key: 'getTime' | 'other'): 'other' | null =>
  isKeyOf(clock, key) ? null : key;
otherOf('getTime'); // => 'getTime'
