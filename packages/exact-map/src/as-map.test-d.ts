import {
  ExactKeyMap,
  appendOnlyMap,
  exactMap,
  getIf,
  getOrThrow,
  guarded,
  totalMap,
} from '@exactkit/exact-map';
import type {
  Entry,
  Es,
  ExactMap,
  KeysOfEntries,
  RecordMap,
  TotalMap,
  ValueOfKey,
} from '@exactkit/exact-map';
import { expectTypeOf } from 'expect-type';

// Our maps go wherever a `Map` goes.

type Job = Es<['title', string] | ['retries', number]>;
type Pair = ['title', string] | ['retries', number];
declare const exact: ExactMap<Job>;
declare const subclass: ExactKeyMap<Job>;
declare const total: TotalMap<Job>;
declare const record: RecordMap<{ title: string; retries: number }>;
declare function keysIn<Key, Value>(map: ReadonlyMap<Key, Value>): [Key, Value];
declare function keysOfWritable<Key, Value>(map: Map<Key, Value>): [Key, Value];
type Widened = ['title' | 'retries', string | number];

expectTypeOf([
  keysIn(new Map(exact)),
  keysIn(new Map(subclass)),
  keysIn(new Map(total)),
  keysIn(new Map(record)),
]).toEqualTypeOf<Widened[]>();
expectTypeOf([keysIn(exact), keysIn(subclass), keysIn(total), keysIn(record)]).toEqualTypeOf<Widened[]>();
expectTypeOf([keysOfWritable(exact), keysOfWritable(subclass), keysOfWritable(record)]).toEqualTypeOf<
  Widened[]
>();
expectTypeOf(keysIn(appendOnlyMap<string, number, 'ages'>())).toEqualTypeOf<[string, number]>();
expectTypeOf(Object.fromEntries(exact)).toEqualTypeOf<{ [k: string]: string | number }>();
expectTypeOf(Object.fromEntries(total)).toEqualTypeOf<{ [k: string]: string | number }>();

// Each key stays tied to its value.
expectTypeOf([...exact]).toEqualTypeOf<Pair[]>();
expectTypeOf(Array.from(exact)).toEqualTypeOf<Pair[]>();
expectTypeOf(Array.from(record, (pair) => (pair[0] === 'retries' ? pair[1] : 0))).toEqualTypeOf<number[]>();
expectTypeOf(exactMap(total).get('retries')).toEqualTypeOf<number | undefined>();

export const sizeOf = (input: string | ExactMap<Job> | ExactKeyMap<Job> | typeof record): number =>
  input instanceof Map ? input.size : input.length;
export const sizeOfGuarded = (input: string[] | ReturnType<typeof guard>): number =>
  input instanceof Map ? input.size : input.length;
export const guard = () => guarded(new Map<string, number>());

// A total map is copied with its type.
expectTypeOf(totalMap(total)).toEqualTypeOf<TotalMap<Job>>();
export const copy = <Entries extends Es<Entry>>(map: TotalMap<Entries>): TotalMap<Entries> => totalMap(map);
// @ts-expect-error an exact map may lack a key
totalMap(exact);
// @ts-expect-error nor does it pass for a total one
export const asTotal: TotalMap<Job> = exact;
// @ts-expect-error `get` may give `undefined`
export const asGetter: { get(key: 'retries'): number } = exact;

// A generic key, as on a plain object.
export function rewrite<Key extends KeysOfEntries<Job>, Count extends 'min' | 'max'>(
  key: Key,
  value: ValueOfKey<Job, Key>,
  count: Count,
) {
  exact.set(key, value);
  total.set(key, total.get(key));
  exactMap<Es<['min', number] | ['max', number] | ['label', string]>>().set(count, 1);
  // @ts-expect-error the key may be 'title'
  exact.set(key, 1);
}

// Methods can be passed on and overridden.
export const bound: (string | number | undefined)[] = (['title'] as const).map(exact.get.bind(exact));
export class Logged extends ExactKeyMap<Job> {
  override get<Key extends KeysOfEntries<Job>>(key: Key): ValueOfKey<Job, Key> | undefined {
    return super.get(key);
  }
  override delete(key: KeysOfEntries<Job>): boolean {
    return super.delete(key);
  }
  override clear(): void {
    super.clear();
  }
}

// A declaration file can name each result that is still generic.
export const readOf = <Entries extends Es<Entry>, Key extends KeysOfEntries<Entries>>(
  map: ExactMap<Entries>,
  key: Key,
) => map.get(key);
export const fieldOf = <Shape, Key extends keyof Shape>(map: RecordMap<Shape>, key: Key) =>
  [map.get(key), getOrThrow(map, key)] as const;
export const narrowOf = <Wide, Narrow extends Wide>(
  map: Map<string, Wide>,
  is: (value: Wide) => value is Narrow,
) => getIf(map, 'key', is);
export const proven = () => (exact.has('title') ? exact : null);

// Methods that are bound, or passed with their map.
export const isKnown: boolean = total.has.bind(total)('other');
// eslint-disable-next-line @typescript-eslint/unbound-method -- the map is passed as `this`
export const filtered: ('title' | 'retries')[] = ['title', 'other'].filter(total.has, total);
export const removers = [exact.delete.bind(exact)('title'), exact.clear.bind(exact)];
