import { expectTypeOf } from 'expect-type';
import { isDefined, isString, withProp } from '@exactkit/guards';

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
