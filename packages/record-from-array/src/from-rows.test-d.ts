import { expectTypeOf } from 'expect-type';
import { fromRows, type Lookup } from '@exactkit/record-from-array';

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
expectTypeOf(fromRows(table, ['id', 'name'])).toEqualTypeOf<Lookup<string, { id: string; name: string }>>();
expectTypeOf(fromRows(table, header)).toEqualTypeOf<Lookup<string, Lookup<string, string>>>();

// @ts-expect-error the row is too short
fromRows([['metre']], ['name', 'symbol']);
// @ts-expect-error the row is too long
fromRows([['metre', 'm', 1]], ['name', 'symbol']);
// @ts-expect-error the first cell is no key
fromRows([[true, 'm']], ['name', 'symbol']);
