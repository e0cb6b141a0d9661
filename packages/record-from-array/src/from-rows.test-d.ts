import { expectTypeOf } from 'expect-type';
import { fromRows } from '@exactkit/record-from-array';

declare const table: string[][];
declare const header: string[];
declare const pairs: ['a' | 'b', number][];

export const units = fromRows(
  [
    ['metre', 'm'],
    ['second', 's'],
  ],
  ['name', 'symbol'],
);
expectTypeOf(units).toEqualTypeOf<{
  metre: { name: 'metre'; symbol: 'm' };
  second: { name: 'second'; symbol: 's' };
}>();
expectTypeOf(fromRows(pairs, ['id', 'n']).a).toEqualTypeOf<{ id: 'a' | 'b'; n: number } | undefined>();
expectTypeOf(fromRows(table, ['id', 'name'])).toEqualTypeOf<Record<string, { id: string; name: string }>>();
expectTypeOf(fromRows(table, header)).toEqualTypeOf<Record<string, Record<string, string>>>();

// @ts-expect-error the row is too short
fromRows([['metre']], ['name', 'symbol']);
// @ts-expect-error the row is too long
fromRows([['metre', 'm', 1]], ['name', 'symbol']);
// @ts-expect-error the first cell is no key
fromRows([[true, 'm']], ['name', 'symbol']);
