import { expectTypeOf } from 'expect-type';
import { exhaustiveArray } from '@exactkit/exhaustive';

type View = 'top' | 'left';
enum Level {
  Low = -1,
  High = 'high',
}
declare const token: unique symbol;
declare const view: View;
declare const flag: boolean;
const both = ['top', 'left'] as const;

export const views = exhaustiveArray<View>()(['left', 'top']);
expectTypeOf(views).toEqualTypeOf<readonly ['left', 'top']>();
expectTypeOf(exhaustiveArray<View>()(both)).toEqualTypeOf<readonly ['top', 'left']>();
expectTypeOf(exhaustiveArray<View | 1>()([...both, 1])).toEqualTypeOf<readonly ['top', 'left', 1]>();
expectTypeOf(exhaustiveArray<never>()([])).toEqualTypeOf<readonly []>();
exhaustiveArray<Level>()([Level.High, Level.Low]);
exhaustiveArray<1 | '1' | 1n | boolean | null | undefined | typeof token>()([
  1,
  '1',
  1n,
  true,
  false,
  null,
  undefined,
  token,
]);
exhaustiveArray<View>({ allowRepeats: true })(['top', 'left', view, ...both]);
exhaustiveArray<View>({ allowRepeats: flag })(['top', 'left']);

declare const plain: View[];
declare const optional: ['top', 'left'?];
declare const either: ['top', 'left'] | ['top'];
// @ts-expect-error 'left' is missing
exhaustiveArray<View>()(['top']);
// @ts-expect-error 'left' is missing, repeats or not
exhaustiveArray<View>({ allowRepeats: true })(['top', 'top']);
// @ts-expect-error 'top' is repeated
exhaustiveArray<View>({ allowRepeats: false })(['top', 'left', 'top']);
// @ts-expect-error one of the two is repeated
exhaustiveArray<View>()(['top', 'left', view]);
// @ts-expect-error the rest may repeat one
exhaustiveArray<View>()(['top', 'left', ...plain]);
// @ts-expect-error that is no member
exhaustiveArray<View>()(['top', 'left', 'rear']);
// @ts-expect-error may lack any
exhaustiveArray<View>()(plain);
// @ts-expect-error may lack 'left'
exhaustiveArray<View>()(optional);
// @ts-expect-error may lack 'left'
exhaustiveArray<View>()(either);
// @ts-expect-error no array lists every number
exhaustiveArray<number>()([Level.Low]);
// @ts-expect-error the fault is no way in
exhaustiveArray<View>()({ missing: view });

// What the result is expected to be does not change how the list is read.
export const annotated: readonly View[] = exhaustiveArray<View>()(['top', 'left']);
