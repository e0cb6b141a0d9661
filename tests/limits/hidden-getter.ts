import { isKeyOf } from '@exactkit/guards';

interface Sized {
  size: number;
}
const sized: Sized = new Set();

const otherOf = (key: 'size' | 'other'): 'other' | null =>
  isKeyOf(sized, key) ? null : key;
otherOf('size'); // => 'size'
