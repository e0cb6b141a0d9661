import { expectTypeOf } from 'expect-type';
import { isNumber, recordOf } from '@exactkit/guards';

declare const payload: unknown;
declare const scores: Record<string, number> | null;
export const isScores = recordOf(isNumber);

if (isScores(payload)) expectTypeOf(payload).toEqualTypeOf<Record<string, number>>();
if (!isScores(scores)) expectTypeOf(scores).toEqualTypeOf<Record<string, number> | null>();
// @ts-expect-error that is no guard
recordOf(Boolean);

// An empty object passes, whatever its optional properties would hold.
declare const sparse: { a: number; b: 1 } | { a?: string };
if (isScores(sparse)) expectTypeOf(sparse).not.toExtend<{ b: 1 }>();
