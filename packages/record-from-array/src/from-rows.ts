import { checkIterable, checkKeys, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';
import type { CertainElements, CertainKey, CertainPositions, ItemOf } from '@exactkit/types';
import type { GenericRecord } from './internal/generic-record.js';
import { collect } from './internal/collect.js';
import { emptyDraft, finish, type Draft } from './internal/draft.js';
import type { ListItem, ListOf } from './internal/list-item.js';
import type { SingleOptions } from './internal/options.js';
import { repeatedKey } from './internal/repeated-key.js';
import type { CertainKeys } from './internal/selector-types.js';
import type { RecordFrom } from './record-from.js';

/**
 * Converts the rows of a table, such as those of a CSV file, to objects with the given column names. Each object is
 * stored under the first cell of its row.
 *
 * @param rows - Arrays with one cell for each column.
 * @param columns - The name of each cell, in order.
 * @param options - `onDuplicate` says which value a repeated key keeps. `nullPrototype: false` gives an ordinary object.
 * @returns A new record without a prototype, from each first cell to its row, as an object.
 * @throws TypeError if a row has more or fewer cells than there are columns, or its first cell is no key.
 * @throws RangeError for a repeated column, and if a key comes again with different cells.
 *
 * @example
 * ```ts
 * const units = fromRows([['metre', 'm'], ['second', 's']], ['name', 'symbol']);
 * units.second; // => { name: 'second', symbol: 's' }
 * ```
 */
export function fromRows<
  const Rows extends ListOf<Row>,
  Name extends PropertyKey,
  Columns extends readonly Name[] | [],
>(
  rows: Rows,
  columns: ColumnsOfRowLength<Columns, LengthOf<ListItem<Rows>>>,
  options?: SingleOptions,
): FromRows<Extract<ItemOf<Rows>, Row>, Columns, CertainKeys<Rows, 0>>;
export function fromRows(rows: Iterable<unknown>, columns: unknown, options?: SingleOptions): unknown {
  const caller = { fromRows };
  const names = columnNames(caller, columns);
  const firstCell = (row: unknown, index: number): unknown => {
    if (Array.isArray(row) && row.length === names.length) return row[0];
    throw wrongKind(caller, `a row of ${names.length} cells`, row, ` at index ${index}`);
  };
  const toObject = (row: unknown[]): Draft => {
    const object = emptyDraft();
    for (let position = 0; position < names.length; position++) object[names[position]] = row[position];
    return finish(object, options);
  };
  const isSame = (first: Draft, second: Draft): boolean =>
    names.every((name) => Object.is(first[name], second[name]));
  return collect(caller, rows, options, firstCell, toObject, isSame);
}

/** The columns as an array. One that is no key, or is repeated, is an error even without rows. */
function columnNames(caller: Caller, columns: unknown): readonly PropertyKey[] {
  const names = checkKeys(caller, [...checkIterable(caller, columns as Iterable<unknown>)]);
  const seen = new Set<PropertyKey>();
  names.forEach((name, index) => {
    // `1` and `'1'` are one column.
    seen.add(typeof name === 'number' ? String(name) : name);
    if (seen.size === index) throw repeatedKey(caller, name, index, { onDuplicate: 'throw' });
  });
  return names;
}

/** Cells, the first of which is a key. */
type Row = readonly [PropertyKey, ...unknown[]] | readonly PropertyKey[];

/** The lengths of these rows. */
type LengthOf<Each> = Each extends readonly unknown[] ? Each['length'] : never;

/** `Columns`, unless a row is known to have another length. Unknown lengths are checked at run time. */
type ColumnsOfRowLength<Columns extends readonly unknown[], Length> = [
  WrongLengths<Length, Columns['length']>,
] extends [never]
  ? Columns
  : { rowLength: WrongLengths<Length, Columns['length']> };

/** The lengths that cannot be `Wanted`. */
type WrongLengths<Length, Wanted> = Length extends unknown
  ? [Length & Wanted] extends [never]
    ? Length
    : never
  : never;

/** The record of these rows. */
type FromRows<Each extends Row, Columns extends readonly PropertyKey[], Certain> = RecordFrom<
  RowPairs<Each, Columns>,
  Certain,
  GenericRecord<Each[0], RowObject<Each, Columns>>
>;

/** A `[first cell, object]` pair for each row. */
type RowPairs<Each extends Row, Columns extends readonly PropertyKey[]> = Each extends unknown
  ? [Each[0], RowObject<Each, Columns>]
  : never;

/** One row as an object. */
type RowObject<Each extends Row, Columns extends readonly PropertyKey[]> = Each extends unknown
  ? RecordFrom<
      CellPairs<Each, Columns>,
      CertainElements<Columns>,
      GenericRecord<Columns[number], Each[number]>
    >
  : never;

/** A `[column, cell]` pair for each position. Unless the columns are one fixed tuple, any may meet any cell. */
// CellPairs<['m', 1], ['unit', 'size']> is ['unit', 'm'] | ['size', 1].
type CellPairs<Each extends Row, Columns extends readonly PropertyKey[]> = [
  CertainKey<Columns['length']>,
  CertainPositions<Columns>,
] extends [never, unknown] | [unknown, never]
  ? [Columns[number], Each[number]]
  : CellPairsAt<Each, Columns, CertainPositions<Columns>>;

/** The pairs at these positions. */
type CellPairsAt<Each extends Row, Columns, Position extends keyof Columns> = Position extends unknown
  ? [Columns[Position], Position extends keyof Each ? Each[Position] : Each[number]]
  : never;
