import { expectTypeOf } from 'expect-type';
import { groupBy, type Lookup } from '@exactkit/record-from-array';

interface Click {
  type: 'click';
  x: number;
}
interface Press {
  type: 'down' | 'up';
  code: string;
}
declare const inputs: (Click | Press)[];

export const groups = groupBy(inputs, 'type');
expectTypeOf(groups.click).toEqualTypeOf<[Click, ...Click[]] | undefined>();
expectTypeOf(groups.up?.[0].code).toEqualTypeOf<string | undefined>();
expectTypeOf(
  groupBy(
    [
      { k: 'a', n: 1 },
      { k: 'a', n: 2 },
    ],
    'k',
  ).a[0].n,
).toEqualTypeOf<1 | 2>();
expectTypeOf(groupBy(inputs, (input) => (input.type === 'click' ? 'mouse' : 'keys')).keys?.[0]).toEqualTypeOf<
  Click | Press | undefined
>();
expectTypeOf(groupBy(['a'] as string[], 'length')).toEqualTypeOf<Lookup<number, [string, ...string[]]>>();
export const byKind = <Item extends { kind: string }>(items: Item[]): Record<string, Item[]> =>
  groupBy(items, 'kind');

// @ts-expect-error not every member has it
groupBy(inputs, 'code');
// @ts-expect-error a group holds every item
groupBy(inputs, 'type', { onDuplicate: 'first' });

export const total = <Item extends { kind: string }>(items: Item[]): Record<Item['kind'], Item[]> =>
  // @ts-expect-error a kind may have no item
  groupBy(items, 'kind');
