import { checkOptions, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** Throws unless `options` are those of a list maker. */
export function checkListOptions(caller: Caller, options: unknown): void {
  checkOptions(caller, options, { allowRepeats: [true, false] });
}

/** Throws unless `list` is an array. */
export function checkList(caller: Caller, list: unknown): void {
  if (!Array.isArray(list)) throw wrongKind(caller, 'an array', list);
}
