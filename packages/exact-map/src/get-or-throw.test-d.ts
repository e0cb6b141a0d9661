import { expectTypeOf } from 'expect-type';
import { ExactKeyMap, appendOnlyMap, exactMap, getOrThrow, totalMap } from '@exactkit/exact-map';

const settings = exactMap([
  ['host', 'db'],
  ['port', 1],
]);
declare const frozen: ReadonlyMap<'a', number | undefined>;
declare const status: number;

expectTypeOf(getOrThrow(settings, 'port')).toBeNumber();
expectTypeOf(getOrThrow(frozen, 'a')).toEqualTypeOf<number | undefined>();
expectTypeOf(getOrThrow(new WeakMap<object, 1 | undefined>(), {})).toEqualTypeOf<1 | undefined>();
expectTypeOf(getOrThrow(appendOnlyMap<string, Date, 'dates'>(), 'a')).toEqualTypeOf<Date>();
expectTypeOf(
  getOrThrow(
    totalMap([
      [1, 'a'],
      ['1', 2],
    ]),
    status,
  ),
).toEqualTypeOf<string | number>();
expectTypeOf(
  getOrThrow(
    new ExactKeyMap([
      ['a', 1],
      ['b', 'text'],
    ]),
    'a',
  ),
).toBeNumber();
if (settings.has('host')) expectTypeOf(getOrThrow(settings, 'port')).toBeNumber();
export const read = <Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value => getOrThrow(map, key);

// @ts-expect-error no such key
getOrThrow(settings, 'hots');
// @ts-expect-error no such key
getOrThrow(frozen, 'b');

// With a guard.
interface Text {
  type: 'text';
  text: string;
}
interface Image {
  type: 'image';
  url: string;
}
declare const layers: ReadonlyMap<string, Text | Image>;
declare const perhaps: ((layer: Text | Image) => layer is Text) | undefined;
expectTypeOf(getOrThrow(layers, 'a', (layer): layer is Text => layer.type === 'text')).toEqualTypeOf<Text>();
// @ts-expect-error a guard that may be absent proves nothing
getOrThrow(layers, 'a', perhaps);
declare const either: ((value: unknown) => value is string) | ((value: unknown) => value is 1);
// @ts-expect-error nor does one that may be another
getOrThrow(settings, 'host', either).trim();
// @ts-expect-error that is no guard
getOrThrow(layers, 'a', Boolean);

// A guard with a type parameter of its own narrows too.
declare const isFilled: <Item>(item: Item | null) => item is Item;
expectTypeOf(getOrThrow(new Map<string, number | null>(), 'a', isFilled)).toEqualTypeOf<number>();
