import { expectTypeOf } from 'expect-type';
import { isNumber, recordOf } from '@exactkit/guards';

declare const payload: unknown;
declare const scores: Record<string, number> | null;
export const isScores = recordOf(isNumber);

if (isScores(payload)) expectTypeOf(payload).toEqualTypeOf<Record<string, number>>();
if (!isScores(scores)) expectTypeOf(scores).toEqualTypeOf<Record<string, number> | null>();
// @ts-expect-error that is no guard
recordOf(Boolean);
