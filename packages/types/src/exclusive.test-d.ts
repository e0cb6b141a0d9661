import { expectTypeOf } from 'expect-type';
import type { Exclusive } from '@exactkit/types';

type Query = Exclusive<{ name: string } | { sql: string; args?: string[] } | null>;

expectTypeOf<{ name: string } | { sql: string } | null>().toExtend<Query>();
expectTypeOf<{ name: string; sql: string }>().not.toExtend<Query>();
expectTypeOf<{ name: string; args: string[] }>().not.toExtend<Query>();

declare const query: NonNullable<Query>;
if (query.name !== undefined) expectTypeOf(query.sql).toBeUndefined();
else expectTypeOf(query.sql).toBeString();
