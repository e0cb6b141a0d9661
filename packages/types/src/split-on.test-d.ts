import { expectTypeOf } from 'expect-type';
import type { SplitOn } from '@exactkit/types';

declare const draft: SplitOn<{ id: number; title?: string }, 'title'>;
if (draft.title !== undefined) expectTypeOf(draft).toEqualTypeOf<{ id: number; title: string }>();
else expectTypeOf(draft.title).toBeUndefined();

expectTypeOf<SplitOn<{ id: number | null }, 'id'>>().toEqualTypeOf<{ id: number | null }>();
expectTypeOf<SplitOn<{ id: 1 | undefined }, 'id'>>().toEqualTypeOf<{ id: 1 } | { id: undefined }>();
// @ts-expect-error no such key
expectTypeOf<SplitOn<{ id: number }, 'di'>>();
