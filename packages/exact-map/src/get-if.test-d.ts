import { exactMap, getIf, recordMap } from '@exactkit/exact-map';
import { expectTypeOf } from 'expect-type';

interface Text {
  type: 'text';
  text: string;
}
interface Image {
  type: 'image';
  url: string;
}
declare const layers: ReadonlyMap<string, Text | Image>;
declare const loose: WeakMap<Date, any>;
declare function isString(value: unknown): value is string;
const isText = (layer: Text | Image): layer is Text => layer.type === 'text';

expectTypeOf(getIf(layers, 'a', isText)).toEqualTypeOf<Text | undefined>();
expectTypeOf(getIf(layers, 'a', (layer): layer is Image => layer.type === 'image')).toEqualTypeOf<
  Image | undefined
>();
expectTypeOf(getIf(loose, new Date(), isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(getIf(recordMap<{ id: 'a' | 1; n: 2 }>(), 'id', isString)).toEqualTypeOf<'a' | undefined>();
// The guard needs to take only what the key holds.
expectTypeOf(
  getIf(
    exactMap([
      ['n', 1],
      ['s', 'text'],
    ]),
    'n',
    (n: number): n is 1 => n === 1,
  ),
).toEqualTypeOf<1 | undefined>();
export const narrow = <Wide, Narrow extends Wide>(
  map: Map<string, Wide>,
  is: (value: Wide) => value is Narrow,
): Narrow | undefined => getIf(map, 'a', is);

// @ts-expect-error the guard cannot take an image
getIf(layers, 'a', (text: Text): text is Text & { text: '' } => !text.text);
// @ts-expect-error that is no guard
getIf(layers, 'a', Boolean);
