import { checkFunction } from '@exactkit/errors';
import type { Expecting } from '@exactkit/shared-types';
import type { CertainElements } from '@exactkit/types';
import type { Bound } from './internal/bounds.js';
import { collect } from './internal/collect.js';
import type { Selector } from './internal/select.js';
import type { Filled, ListOf } from './internal/list.js';
import type { SingleOptions } from './internal/options.js';
import type { EachKey } from './internal/uniform.js';
import type { RecordFrom } from './record-from.js';

/**
 * Gives each of `keys` the value that `valueOf` returns for it.
 *
 * @throws TypeError if a key is no string, number or symbol.
 * @throws RangeError for a repeated key, with `onDuplicate: 'throw'`.
 *
 * @example
 * ```ts
 * const origin = fromKeys(['x', 'y'], () => 0);
 * origin; // => { x: 0, y: 0 }
 * ```
 */
export function fromKeys<const Keys extends ListOf<PropertyKey>, Value, Call = 'call'>(
  keys: Keys,
  valueOf: (key: Filled<Keys>, index: number) => Value,
  options?: SingleOptions,
): Expecting<
  RecordFrom<EachKey<Filled<Keys>, Value>, CertainElements<Keys>, Bound<Filled<Keys>, Value>>,
  Value,
  Call
>;
export function fromKeys(keys: Iterable<unknown>, valueOf: Selector, options?: SingleOptions): unknown {
  checkFunction('fromKeys', valueOf, 'the value');
  return collect('fromKeys', keys, options, (key) => key, valueOf);
}
