import { expectTypeOf } from 'expect-type';
import type { Repeated } from '@exactkit/types';

expectTypeOf<Repeated<[]>>().toBeNever();
expectTypeOf<Repeated<[1, '1', true, 'true', null, 'null', 1n, '1n']>>().toBeNever();
expectTypeOf<Repeated<['toString', '__proto__', 'a' | 'b']>>().toBeNever();
expectTypeOf<Repeated<[string, 1]>>().toBeNever();

expectTypeOf<Repeated<readonly ['a', 'b', 'a', null, null]>>().toEqualTypeOf<'a' | null>();
expectTypeOf<Repeated<['a', 'a' | 'b']>>().toEqualTypeOf<'a'>();
expectTypeOf<Repeated<['a', 'a'?]>>().toEqualTypeOf<'a'>();
expectTypeOf<Repeated<['a', string]>>().toEqualTypeOf<'a'>();
expectTypeOf<Repeated<['a', ...'b'[]]>>().toEqualTypeOf<'b'>();
expectTypeOf<Repeated<'a'[]>>().toEqualTypeOf<'a'>();
