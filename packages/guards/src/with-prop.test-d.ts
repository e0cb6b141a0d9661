import { expectTypeOf } from 'expect-type';
import { hasProp, isDefined, isJsonValue, isNumber, isString, withProp } from '@exactkit/guards';

interface Point {
  type: 'Point';
}
interface Line {
  type: 'Line';
}
declare const features: { geometry: Point | Line; id: number }[];
declare const rows: unknown[];
const isPoint = (geometry: Point | Line): geometry is Point => geometry.type === 'Point';

export const hasId = withProp('id', isString);
expectTypeOf(rows.filter(hasId)).toEqualTypeOf<{ id: string }[]>();
expectTypeOf(rows.find(withProp('id'))).toEqualTypeOf<{ id: unknown } | undefined>();
expectTypeOf(rows.filter(withProp('id', isDefined))).toEqualTypeOf<{ id: {} | null }[]>();
expectTypeOf(features.filter(withProp('geometry', isPoint))).toExtend<{ geometry: Point; id: number }[]>();
// @ts-expect-error the guard cannot take an unknown value
rows.filter(withProp('geometry', isPoint));

// As a guard for another, it is as exact as its own guard.
declare const holder: { row: { n: number } } | { row: null };
if (!hasProp(holder, 'row', withProp('n', isNumber))) expectTypeOf(holder.row).toBeNull();
if (!hasProp(holder, 'row', withProp('n', isJsonValue)))
  expectTypeOf(holder.row).toEqualTypeOf<{ n: number } | null>();
