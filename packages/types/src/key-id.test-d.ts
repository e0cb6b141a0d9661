import { expectTypeOf } from 'expect-type';
import type { KeyId } from '@exactkit/types';

enum Word {
  A = 'a',
}

expectTypeOf<KeyId<Word.A>>().toEqualTypeOf<KeyId<'a'>>();
expectTypeOf<KeyId<1 | true | null | 1n> & KeyId<'1' | 'true' | 'null' | '1n'>>().toBeNever();
expectTypeOf<KeyId<typeof Symbol.iterator>>().toEqualTypeOf<typeof Symbol.iterator>();
