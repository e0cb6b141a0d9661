import { expectTypeOf } from 'expect-type';
import { withTag } from '@exactkit/guards';

interface Dot {
  kind: 'dot';
}
interface Bar {
  kind: 'bar';
}
declare const shapes: (Dot | Bar)[];
declare const shape: Dot | Bar;

export const isDot = withTag('kind', 'dot');
expectTypeOf(shapes.filter(isDot)).toEqualTypeOf<Dot[]>();
if (!isDot(shape)) expectTypeOf(shape).toEqualTypeOf<Bar>();
// @ts-expect-error misspelt tag
shapes.filter(withTag('kind', 'dot', 'baz'));
// @ts-expect-error misspelt key
shapes.filter(withTag('knid', 'dot'));

// A key that is one of several proves nothing.
declare const data: unknown;
declare const either: 'kind' | 1;
if (withTag(either, 'dot')(data)) expectTypeOf(data[either]).toBeUnknown();
