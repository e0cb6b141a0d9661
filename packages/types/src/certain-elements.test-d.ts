import { expectTypeOf } from 'expect-type';
import type { CertainElements, CertainPositions, Column } from '@exactkit/types';

expectTypeOf<CertainElements<readonly ['a', 1, null]>>().toEqualTypeOf<'a' | 1 | null>();
expectTypeOf<CertainElements<['a', 'b' | 'c', string]>>().toEqualTypeOf<'a'>();
expectTypeOf<CertainElements<['a', 'b'?]>>().toEqualTypeOf<'a'>();
expectTypeOf<CertainElements<['a', undefined?]>>().toEqualTypeOf<'a'>();
expectTypeOf<CertainElements<['a', ...'b'[]]>>().toEqualTypeOf<'a'>();

expectTypeOf<CertainElements<[]>>().toBeNever();
expectTypeOf<CertainElements<'a'[]>>().toBeNever();
expectTypeOf<CertainElements<Set<'a'>>>().toBeNever();
expectTypeOf<CertainElements<['a'] | ['b']>>().toBeNever();
expectTypeOf<CertainElements<['a'] | []>>().toBeNever();
expectTypeOf<CertainElements<any>>().toBeNever();

expectTypeOf<CertainPositions<[string, number, boolean?]>>().toEqualTypeOf<'0' | '1'>();
expectTypeOf<Column<readonly [{ id: 'a' }, { id: 'b' } | { id: 'c' }], 'id'>>().toEqualTypeOf<
  readonly ['a', 'b' | 'c']
>();

// Fixed elements after a rest element.
expectTypeOf<CertainElements<['a', ...'b'[], 'c', 'd' | 'e', 'f', 'g', 'h']>>().toEqualTypeOf<
  'a' | 'c' | 'f' | 'g' | 'h'
>();
expectTypeOf<CertainElements<[...'b'[], 'c'] | [...'b'[], 'd']>>().toBeNever();
