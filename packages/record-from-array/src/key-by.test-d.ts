import { expectTypeOf } from 'expect-type';
import { keyBy, type Lookup } from '@exactkit/record-from-array';

interface Bundle {
  lang: 'de' | 'fr';
  url: string;
  size: number;
  note?: string;
}
type Id = string & { brand: 'id' };
enum Level {
  Low = -1,
  High = 'high',
}
declare const bundles: readonly Bundle[];
const plans = [
  { name: 'free', seats: 1 },
  { name: 'team', seats: 20 },
] as const;

export const byName = keyBy(plans, 'name');
expectTypeOf(byName).toEqualTypeOf<{ free: (typeof plans)[0]; team: (typeof plans)[1] }>();
expectTypeOf(keyBy([], () => 1 as const)).toEqualTypeOf<{}>();
expectTypeOf(keyBy(bundles, 'lang')).toEqualTypeOf<{ de?: Bundle; fr?: Bundle }>();
expectTypeOf(keyBy(new Set(bundles), 'url')).toEqualTypeOf<Lookup<string, Bundle>>();
expectTypeOf(keyBy(bundles, (bundle, index) => bundle.size + index)).toEqualTypeOf<Lookup<number, Bundle>>();
expectTypeOf(keyBy(plans, (plan) => plan.name).free).toEqualTypeOf<(typeof plans)[number] | undefined>();

declare const users: Generator<{ id: Id }>;
expectTypeOf(keyBy(users, 'id')).toEqualTypeOf<Lookup<Id, { id: Id }>>();
expectTypeOf(keyBy([{ level: Level.Low }], 'level')[Level.Low].level).toEqualTypeOf<Level.Low>();
declare const rows: [string, boolean][];
expectTypeOf(keyBy(rows, 0)).toEqualTypeOf<Lookup<string, [string, boolean]>>();
declare const field: 'name' | 'seats';
expectTypeOf(keyBy(plans, field).free).toExtend<object | undefined>();
expectTypeOf(keyBy(plans, field).free).not.toExtend<object>();

// @ts-expect-error no such field
keyBy(bundles, 'lnag');
// @ts-expect-error an optional field may hold no key
keyBy(bundles, 'note');
// @ts-expect-error a boolean is no key
keyBy(rows, 1);
// @ts-expect-error nor from a function
keyBy(bundles, (bundle) => bundle.size > 1);
// @ts-expect-error no such policy
keyBy(bundles, 'url', { onDuplicate: 'merge' });

// Generic callers.
export const byId = <Item extends { id: string }>(items: Item[]): Record<string, Item> => keyBy(items, 'id');
export const byCall = <Item, Key extends string>(
  items: Item[],
  key: (item: Item) => Key,
): Partial<Record<Key, Item>> => keyBy(items, key);
export const inferredById = <Item extends { id: string }>(items: readonly Item[]) => keyBy(items, 'id');
expectTypeOf(inferredById([{ id: 'a', n: 1 }])).toEqualTypeOf<Lookup<string, { id: string; n: number }>>();
export function german<Item extends Bundle>(items: Item[]): Item {
  // @ts-expect-error it may be absent
  return keyBy(items, 'lang').de;
}
export const maybeGerman = <Item extends Bundle>(items: Item[]): Item | undefined => keyBy(items, 'lang').de;

declare const optional: [{ id: 'a' }, { id: 'b' }?];
expectTypeOf(keyBy(optional, 'id')).toEqualTypeOf<{ a: { id: 'a' }; b?: { id: 'b' } }>();

export const byField = <Item extends Record<Field, string>, Field extends keyof Item>(
  items: Item[],
  key: Field,
) => keyBy(items, key);
expectTypeOf(byField([...bundles], 'lang')).toEqualTypeOf<{ de?: Bundle; fr?: Bundle }>();
