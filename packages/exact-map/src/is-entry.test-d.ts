import { expectTypeOf } from 'expect-type';
import { isEntry, type Entry } from '@exactkit/exact-map';

declare const value: unknown;
declare const list: string[] | [1, 2];

if (isEntry(value)) expectTypeOf(value).toEqualTypeOf<Entry>();
if (!isEntry(list)) expectTypeOf(list).toEqualTypeOf<string[]>();
// @ts-expect-error there is no third element
if (isEntry(value)) expectTypeOf(value[2]);
