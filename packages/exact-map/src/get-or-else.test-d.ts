import { expectTypeOf } from 'expect-type';
import { exactMap, getOrElse } from '@exactkit/exact-map';

const settings = exactMap([
  ['host', 'db'],
  ['port', 1],
]);

expectTypeOf(getOrElse(settings, 'port', (key) => key)).toEqualTypeOf<number | 'port'>();
expectTypeOf(getOrElse(new Map<string, Date>(), 'a', () => null)).toEqualTypeOf<Date | null>();
// @ts-expect-error the fallback is a function
getOrElse(settings, 'port', 80);
