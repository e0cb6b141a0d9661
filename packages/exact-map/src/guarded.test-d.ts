import { expectTypeOf } from 'expect-type';
import { exactMap, guarded } from '@exactkit/exact-map';

export const scores = guarded(new Map<string, number>());
if (scores.has('a')) {
  expectTypeOf(scores.get('a')).toBeNumber();
  // @ts-expect-error would void the proof
  scores.delete('a');
} else expectTypeOf(scores.get('a')).toEqualTypeOf<number | undefined>();
export const back: Map<string, number> = scores;

declare const frozen: ReadonlyMap<string, number>;
export const view = guarded(frozen);
if (view.has('a')) expectTypeOf(view.get('a')).toBeNumber();
else expectTypeOf(view.get('a')).toEqualTypeOf<number | undefined>();
// @ts-expect-error it stays readonly
view.set('a', 1);
const perKey = exactMap([
  ['a', 1],
  ['b', 'text'],
]);
// @ts-expect-error a per-key map does not lose its types this way
guarded(perKey).set('a', 'text');

export function first<Value>(map: Map<string, Value>, fallback: Value): Value {
  const checked = guarded(map);
  return checked.has('first') ? checked.get('first') : fallback;
}
export function put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Map<Key, Value> {
  guarded(map).delete(key);
  return guarded(map).set(key, value);
}
