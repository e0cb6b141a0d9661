import { each } from '../each.js';

// Small programs that are apt to stall the compiler, or to fill a declaration file.

/** What every program below may use. */
export const prelude = `/// <reference lib="dom" />
import * as maps from '@exactkit/exact-map';
import * as all from '@exactkit/exhaustive';
import * as guards from '@exactkit/guards';
import * as records from '@exactkit/record-from-array';
export interface Form { ${each(40, (n) => `f${n}?: string;`, ' ')} }
export type Row = ${each(20, (n) => `{ kind: 'k${n}'; a?: string; b${n % 3}?: 1; c: ${n} | null }`, ' | ')};
type Settings = maps.Es<['host', string] | ['port', number]>;
declare const names: Map<string, string>, rows: Row[], settings: maps.ExactMap<Settings>;
`;

const runOf = (check: (key: string) => string): string =>
  `export function size(form: Form) { ${each(40, (n) => `if (!guards.${check(`'f${n}'`)}) return 0;`, ' ')} return form.f0?.length; }`;

export const cliffs = {
  'a run of hasPresent': runOf((key) => `hasPresent(form, ${key})`),
  'a run of hasProp with a guard': runOf((key) => `hasProp(form, ${key}, guards.isString)`),
  'a run of hasOwn': runOf((key) => `hasOwn(form, ${key})`),
  'a run of hasPath': runOf((key) => `hasPath(form, [${key}])`),
  'a run of withDefined': runOf((key) => `withDefined(${key})(form)`),
  'map helpers with a declared result': `export const found: (string | undefined)[] = [maps.getOrThrow(names, 'a'), maps.getIf(names, 'a', guards.isString),
    maps.getOrElse(names, 'a', String), maps.getOrInsert(names, 'a', ''), maps.getOrInsertComputed(names, 'a', String)];`,
  'a map helper in a wrapper': `declare function wrap<Args extends unknown[], Result>(inner: (...args: Args) => Result): (...args: Args) => Result;
    export const name = wrap(maps.getOrThrow)(names, 'a');`,
  'reducers with a declared result': `export const byKind: Partial<Record<string, Row>> = records.keyBy(rows, 'kind');
    export const sizes: Map<string, unknown> = records.toMap(rows, 'kind', 'c');`,
  'maps with a declared type': `export const one: maps.ExactMap<[['a', 1]]> = maps.exactMap([['a', 1]]);
    export const total: maps.TotalMap<[['a', number]]> = maps.totalMap([['a', 1]]);
    export const nested: maps.ExactKeyMap<Settings> = new maps.ExactKeyMap<Settings>([['port', 1]]);`,
  'a record map with a declared type': `export const form: maps.RecordMap<Form> = maps.recordMap([['f0', '']]);`,
  'instanceOf on a generic element': `export const valueOf = <Name extends keyof HTMLElementTagNameMap>(element: HTMLElementTagNameMap[Name]): string =>
    guards.instanceOf(HTMLInputElement)(element) ? element.value : '';`,
  'filters on a generic union': `export const count = <Each extends Row>(list: Each[]) =>
    list.filter(guards.withPresent('a')).filter(guards.withPresent('c')).filter(guards.withProp('kind')).length;`,
  'exported guards': `export const isFirst = guards.withTag('kind', 'k0'), hasA = guards.withProp('a', guards.isString),
    isSet = guards.instanceOf(Set), isFull = guards.withDefined('a', 'c'), table = { list: guards.isArray, set: guards.isDefined };`,
  'exported makers': `export const listOf = all.exhaustiveArray<'a' | 'b'>(), rowsOf = all.exhaustiveArrayBy<Row>(),
    mapOf = maps.totalMapOf<'a' | 'b', number>();`,
};
