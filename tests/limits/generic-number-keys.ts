import { keysOf } from '@exactkit/record-from-array';

export const listKeys = <Source extends object>(
  source: Source,
): (keyof Source)[] => keysOf(source);

const keys: 404[] = listKeys({ 404: 'missing' });
keys; // => ['404']
