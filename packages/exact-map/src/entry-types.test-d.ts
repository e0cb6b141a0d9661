import { expectTypeOf } from 'expect-type';
import {
  ExactKeyMap,
  type AllValues,
  type Es,
  type ExtractExactEntry,
  type ExtractExactKeyMapGenerics,
  type KeysOfEntries,
  type NormalizeValue,
  type ValueOfKey,
} from '@exactkit/exact-map';

type Row = readonly [['id', number], ['inner', [['x', 1]]]];

expectTypeOf<KeysOfEntries<Row>>().toEqualTypeOf<'id' | 'inner'>();
expectTypeOf<ValueOfKey<Row, 'id'>>().toBeNumber();
expectTypeOf<ValueOfKey<Row, 'other'>>().toBeNever();
expectTypeOf<ValueOfKey<Es<['only', 1]>, 'other'>>().toBeNever();
expectTypeOf<ValueOfKey<Row, 'inner'>>().toEqualTypeOf<ExactKeyMap<[['x', 1]]>>();
expectTypeOf<AllValues<Row>>().toEqualTypeOf<number | ExactKeyMap<[['x', 1]]>>();
expectTypeOf<AllValues<[]>>().toBeNever();
expectTypeOf<ExtractExactEntry<Row, 'id'>>().toEqualTypeOf<['id', number]>();
expectTypeOf<ExtractExactEntry<Row, number>>().toBeNever();
expectTypeOf<NormalizeValue<string[] | Date>>().toEqualTypeOf<string[] | Date>();
expectTypeOf<ExtractExactKeyMapGenerics<NormalizeValue<[['a', [['b', 1]]]]>>>().toEqualTypeOf<
  [['a', ExactKeyMap<[['b', 1]]>]]
>();
expectTypeOf<ExtractExactKeyMapGenerics<Map<1, 2>>>().toBeNever();
