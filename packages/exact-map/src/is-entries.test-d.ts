import { expectTypeOf } from 'expect-type';
import { isEntries, type Entry, type Es } from '@exactkit/exact-map';

declare const value: unknown;
declare const list: string[] | [1, 2][];

if (isEntries(value)) expectTypeOf(value).toEqualTypeOf<Es<Entry>>();
if (!isEntries(list)) expectTypeOf(list).toEqualTypeOf<string[]>();
// @ts-expect-error it may be readonly
if (isEntries(value)) value.push([1, 2]);
