import {
  getOrElse,
  getOrInsert,
  getOrInsertComputed,
  getOrThrow,
  recordMap,
  type RecordMap,
} from '@exactkit/exact-map';
import { expectTypeOf } from 'expect-type';

interface Prefs {
  volume: number;
  voice?: string;
  readonly mode: 'on' | 'off';
}
declare const either: 'volume' | 'voice';

export const prefs = recordMap<Prefs>([
  ['volume', 3],
  ['mode', 'on'],
]);
expectTypeOf(prefs.get('volume')).toEqualTypeOf<number | undefined>();
expectTypeOf(prefs.get(either)).toEqualTypeOf<number | string | undefined>();
expectTypeOf(prefs.set('mode', 'off')).toEqualTypeOf<RecordMap<Prefs>>();
for (const [name, value] of prefs) if (name === 'volume') expectTypeOf(value).toBeNumber();
expectTypeOf(getOrThrow(prefs, 'volume')).toBeNumber();
expectTypeOf(getOrElse(prefs, 'volume', () => null)).toEqualTypeOf<number | null>();
expectTypeOf(getOrInsert(prefs, 'mode', 'on')).toEqualTypeOf<'on' | 'off'>();
export const expected: RecordMap<Prefs> = recordMap([['volume', 1]]);

if (prefs.has('volume')) {
  expectTypeOf(prefs.get('volume')).toBeNumber();
  if (!prefs.has('volume')) expectTypeOf(prefs.size).toBeNumber();
  prefs.delete('voice');
  // @ts-expect-error would void the proof
  prefs.delete('volume');
} else expectTypeOf(prefs.get('volume')).toEqualTypeOf<number | undefined>();
if (prefs.has(either)) expectTypeOf(prefs.get('volume')).toEqualTypeOf<number | undefined>();

// @ts-expect-error no such key
prefs.get('volum');
// @ts-expect-error wrong value
recordMap<Prefs>([['volume', 'loud']]);
// @ts-expect-error the key may be 'voice'
prefs.set(either, 1);
// @ts-expect-error nor through a helper
getOrInsertComputed(prefs, either, () => 1);
// @ts-expect-error the values are swapped
export const swapped: RecordMap<{ a: 1; b: 2 }> = recordMap<{ a: 2; b: 1 }>();

// The shape and the key may both be generic.
export class Emitter<Signals> {
  readonly #listeners = recordMap<{ [Name in keyof Signals]: ((data: Signals[Name]) => void)[] }>();
  readonly #last = recordMap<Signals>();

  listen<Name extends keyof Signals>(name: Name, listener: (data: Signals[Name]) => void): void {
    getOrInsertComputed(this.#listeners, name, () => []).push(listener);
  }
  send<Name extends keyof Signals>(name: Name, data: Signals[Name]): void {
    this.#last.set(name, data);
    this.#listeners.get(name)?.forEach((listener) => listener(data));
  }
  take<Name extends keyof Signals>(name: Name): Signals[Name] | undefined {
    const data: Signals[Name] | undefined = this.#last.has(name) ? getOrThrow(this.#last, name) : undefined;
    this.#last.delete(name);
    return data;
  }
}
export function save<Name extends keyof Prefs>(name: Name, value: Prefs[Name]): void {
  prefs.set(name, value);
  // @ts-expect-error the key may be 'voice'
  prefs.set(name, 1);
}
