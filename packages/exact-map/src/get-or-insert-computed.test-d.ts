import { expectTypeOf } from 'expect-type';
import { exactMap, getOrInsertComputed, type Es } from '@exactkit/exact-map';

const settings = exactMap<Es<['tags', string[]] | ['mode', 'on' | 'off']>>();

expectTypeOf(getOrInsertComputed(settings, 'tags', () => [])).toEqualTypeOf<string[]>();
expectTypeOf(getOrInsertComputed(settings, 'mode', () => 'on')).toEqualTypeOf<'on' | 'off'>();
expectTypeOf(
  getOrInsertComputed(new WeakMap<Date, Set<string>>(), new Date(), () => new Set()),
).toEqualTypeOf<Set<string>>();
expectTypeOf(getOrInsertComputed(new Map<string, Map<string, 1>>(), 'a', () => new Map())).toEqualTypeOf<
  Map<string, 1>
>();
// @ts-expect-error wrong value
getOrInsertComputed(settings, 'mode', () => []);
// @ts-expect-error wrong value
getOrInsertComputed(new Map<string, number>(), 'a', () => 'text');
