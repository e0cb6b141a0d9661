import { expectTypeOf } from 'expect-type';
import { hasPath, isString } from '@exactkit/guards';

interface Config {
  db?: { pool?: { size?: number } | null; name: string };
  rows: { id?: string; n: 1 }[];
}
declare const config: Config;
declare const reply: unknown;
declare const index: number;
declare const steps: string[];
declare const union: { a: { b: 1 } } | { a: { b?: undefined } };

if (hasPath(config, ['db', 'pool', 'size'])) expectTypeOf(config.db.pool.size).toBeNumber();
else expectTypeOf(config).toEqualTypeOf<Config>();
if (hasPath(config, ['rows', 0, 'id'])) expectTypeOf(config.rows[0]).toExtend<{ id: string; n: 1 }>();
if (hasPath(reply, ['rows', 0], isString)) expectTypeOf(reply).toEqualTypeOf<{ rows: { 0: string } }>();
if (hasPath(union, ['a', 'b'])) expectTypeOf(union).toEqualTypeOf<{ a: { b: 1 } }>();
else expectTypeOf(union).toEqualTypeOf<{ a: { b?: undefined } }>();

// Nothing is claimed past a step that is not certain.
if (hasPath(reply, ['rows', index], isString)) expectTypeOf(reply).toEqualTypeOf<{ rows: {} }>();
if (!hasPath(config, ['rows', index])) expectTypeOf(config).toEqualTypeOf<Config>();
if (!hasPath(reply, steps)) expectTypeOf(reply).toBeUnknown();

export const idOf = <Value>(value: Value): string =>
  hasPath(value, ['user', 'id'], isString) ? value.user.id : '';
// @ts-expect-error the guard cannot take what may be there
hasPath(reply, ['a'], (a: string | null): a is string => a !== null);
