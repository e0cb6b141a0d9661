import { checkIterable, describe, wrongKind } from '@exactkit/errors';
import type { RecordOptions, SingleOptions } from './options.js';

/** A field name or a function, as the implementations see it. */
export type Selector = PropertyKey | ((item: never, index: number) => unknown);

export type Loose = Record<PropertyKey, unknown>;

/** What `selector` picks from `item`. */
export function select(selector: Selector, item: unknown, index: number): unknown {
  return typeof selector === 'function'
    ? selector(item as never, index)
    : (item as Loose | null | undefined)?.[selector];
}

/** One pass that hands `write` each item with its key. */
export function fold(
  caller: string,
  items: Iterable<unknown>,
  selector: Selector,
  options: RecordOptions | undefined,
  write: (record: Loose, key: PropertyKey, item: unknown, index: number) => void,
): Loose {
  // With no prototype, `__proto__` and `constructor` are keys like any other while the record is filled.
  const record = Object.create(null) as Loose;
  let index = 0;
  for (const item of checkIterable(caller, items)) {
    const key = select(selector, item, index);
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
      throw wrongKind(caller, 'a key', key, ` at index ${index}`);
    }
    write(record, key, item, index++);
  }
  return options?.nullPrototype ? record : (Object.setPrototypeOf(record, Object.prototype) as Loose);
}

/** A record in which each key holds the value of one item. */
export function collect(
  caller: string,
  items: Iterable<unknown>,
  keySelector: Selector,
  valueSelector: Selector,
  options: SingleOptions | undefined,
): Loose {
  const onDuplicate = options?.onDuplicate ?? 'last';
  return fold(caller, items, keySelector, options, (record, key, item, index) => {
    if (onDuplicate === 'last' || !(key in record)) record[key] = select(valueSelector, item, index);
    else if (onDuplicate !== 'first')
      throw new RangeError(`${caller}: repeated key ${describe(key)} at index ${index}`);
  });
}
