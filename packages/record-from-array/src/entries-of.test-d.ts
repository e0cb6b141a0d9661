import { expectTypeOf } from 'expect-type';
import { entriesOf } from '@exactkit/record-from-array';

declare const loose: { a?: number | undefined };
declare const open: Record<string, Date>;

expectTypeOf(entriesOf({ n: 1, 2: 'text' })).toEqualTypeOf<(['n', number] | ['2', string])[]>();
expectTypeOf(entriesOf(loose)).toEqualTypeOf<['a', number | undefined][]>();
expectTypeOf(entriesOf(open)).toEqualTypeOf<[string, Date][]>();
export const pairs = <Value>(source: Record<string, Value>): [string, Value][] => entriesOf(source);
// @ts-expect-error that is no object
entriesOf(null);

enum Level {
  Low,
}
expectTypeOf(entriesOf(Level)).toEqualTypeOf<(['Low', Level] | ['0', 'Low'])[]>();
