import type { Caller } from '@exactkit/shared-types';
import { wrongKind } from './wrong-kind.js';

/** Returns `entry`, or throws if it is no `[key, value]` pair. Indexing text would go through silently. */
export function checkEntry(caller: Caller, entry: unknown, index: number): readonly unknown[] {
  if (!Array.isArray(entry) || entry.length < 2)
    throw wrongKind(caller, 'a [key, value] pair', entry, ` at index ${index}`);
  return entry;
}
