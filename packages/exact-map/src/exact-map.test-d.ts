import { expectTypeOf } from 'expect-type';
import { exactMap, type Entry, type Es, type ExactMap } from '@exactkit/exact-map';

type Pool = Es<['min', number] | ['mode', 'lazy' | 'eager']>;
type Settings = Es<['host', string] | ['port', number] | ['pool', ExactMap<Pool>]>;
declare const token: unique symbol;
declare const either: 'host' | 'port';
declare const text: string;

// Each key has its own type.
export const settings = exactMap<Settings>([
  ['host', 'db'],
  ['pool', exactMap([['mode', 'lazy']])],
]);
expectTypeOf(settings.get('port')).toEqualTypeOf<number | undefined>();
expectTypeOf(settings.get(either)).toEqualTypeOf<string | number | undefined>();
expectTypeOf(settings.set('port', 1)).toEqualTypeOf<ExactMap<Settings>>();
for (const [key, value] of settings) if (key === 'port') expectTypeOf(value).toBeNumber();
// @ts-expect-error no such key
settings.get('hots');
// @ts-expect-error wrong value
settings.set('port', '1');
// @ts-expect-error the key may be 'host'
settings.set(either, 1);
// @ts-expect-error wrong value
exactMap<Settings>([['port', '1']]);

// Keys of any type.
const mixed =
  exactMap<
    Es<
      | [1, 'n']
      | ['1', 's']
      | [true, 'b']
      | [null, 'z']
      | [typeof token, 't']
      | [Date, 'd']
      | ['toString', 'p']
    >
  >();
expectTypeOf(mixed.get(1)).toEqualTypeOf<'n' | undefined>();
expectTypeOf(mixed.get('1')).toEqualTypeOf<'s' | undefined>();
expectTypeOf(mixed.get(true)).toEqualTypeOf<'b' | undefined>();
expectTypeOf(mixed.get(null)).toEqualTypeOf<'z' | undefined>();
expectTypeOf(mixed.get(token)).toEqualTypeOf<'t' | undefined>();
expectTypeOf(mixed.get(new Date())).toEqualTypeOf<'d' | undefined>();
expectTypeOf(mixed.get('toString')).toEqualTypeOf<'p' | undefined>();

// A literal entry wins over a catch-all.
const env = exactMap<Es<['PORT', number] | [string, string]>>([
  ['PORT', 80],
  ['HOME', '/'],
]);
expectTypeOf(env.get('PORT')).toEqualTypeOf<number | undefined>();
expectTypeOf(env.get('HOME')).toEqualTypeOf<string | undefined>();
expectTypeOf(env.get(text)).toEqualTypeOf<string | number | undefined>();
env.set('HOME', '/');
// @ts-expect-error the literal entry wins
env.set('PORT', '80');
// @ts-expect-error the key may be 'PORT'
env.set(text, '80');
// @ts-expect-error the literal entry wins at the start too
exactMap<Es<['a', number] | ['a' | 'b', string]>>([['a', 'text']]);
exactMap<Es<['a', number] | ['a' | 'b', string]>>([
  ['a', 1],
  ['b', 'text'],
]);
// @ts-expect-error the second key may be 'a'
exactMap([
  ['a', 1],
  [text, 'text'],
]);
const prefixed = exactMap<Es<[`user:${string}`, number] | [`url:${string}`, string]>>();
expectTypeOf(prefixed.get(`user:${text}`)).toEqualTypeOf<number | undefined>();

// Inference.
export const inferred = exactMap([
  ['title', 'Draft'],
  [7, true],
  [token, [1]],
]);
expectTypeOf(inferred.get(7)).toEqualTypeOf<boolean | undefined>();
expectTypeOf(inferred.get(token)).toEqualTypeOf<number[] | undefined>();
expectTypeOf(exactMap(settings).get('port')).toEqualTypeOf<number | undefined>();
expectTypeOf(exactMap(new Map<string, Date>()).get(text)).toEqualTypeOf<Date | undefined>();
expectTypeOf(exactMap<Pool>([['min', 1]] as const).get('min')).toEqualTypeOf<number | undefined>();

// Where it can be passed.
export const asMap: Map<'host' | 'port' | 'pool', string | number | ExactMap<Pool>> = settings;
export const asReadonly: ReadonlyMap<string, unknown> = settings;
// @ts-expect-error the values are swapped
export const swapped: ExactMap<Es<['a', number] | ['b', string]>> =
  exactMap<Es<['a', string] | ['b', number]>>();
// @ts-expect-error a plain map ties no key to its value
export const plain: ExactMap<Pool> = new Map<'min' | 'mode', number>();

// Proofs.
export function proofs(
  scores: ExactMap<Es<[string | number, number]>>,
  name: string,
  id: number,
  loose: any,
) {
  if (scores.has('a')) {
    expectTypeOf(scores.get('a')).toBeNumber();
    expectTypeOf(scores.get(name)).toEqualTypeOf<number | undefined>();
    expectTypeOf(scores.get(loose)).toEqualTypeOf<number | undefined>();
    if (!scores.has('a')) expectTypeOf(scores.size).toBeNumber();
    if (!scores.has('b')) expectTypeOf(scores.get('a')).toBeNumber();
    scores.delete('b');
    scores.delete(id);
    // @ts-expect-error would void the proof
    scores.delete('a');
    // @ts-expect-error may void the proof
    scores.delete(name);
    // @ts-expect-error may void the proof
    scores.delete(loose);
    // @ts-expect-error would void the proof
    scores.clear();
  } else expectTypeOf(scores.get('a')).toEqualTypeOf<number | undefined>();
  if (scores.has(1)) expectTypeOf(scores.get('1')).toEqualTypeOf<number | undefined>();
  if (scores.has(either)) expectTypeOf(scores.get('host')).toEqualTypeOf<number | undefined>();
  if (scores.has('a') || scores.has('b')) {
    expectTypeOf(scores.set('c', 1).get('a')).toEqualTypeOf<number | undefined>();
    // @ts-expect-error may void a proof
    scores.delete('b');
  }
  scores.clear();
}

// Generic callers.
export function boxed<Value>(value: Value): Value | undefined {
  return exactMap<Es<['value', Value] | ['count', number]>>([['count', 1]])
    .set('value', value)
    .get('value');
}
export function single<Key, Value>(key: Key, value: Value): Value | undefined {
  return exactMap<Es<[Key, Value]>>([[key, value]])
    .set(key, value)
    .get(key);
}
export const copy = <Entries extends Es<Entry>>(entries: Entries): ExactMap<Entries> => exactMap(entries);
export const read = <Key extends 'host' | 'port'>(key: Key) => settings.get(key);
expectTypeOf(read('port')).toEqualTypeOf<number | undefined>();
export const fromPairs = <Key extends string, Value>(pairs: [Key, Value][], key: Key): Value | undefined =>
  exactMap(pairs).get(key);

enum Level {
  Low,
}
// @ts-expect-error not every number is a level
exactMap<Es<[Level | 'a', string] | [number, 1]>>().set(Math.random(), 'text');
