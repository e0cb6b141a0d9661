import { expectTypeOf } from 'expect-type';
import { toRecord, type Lookup } from '@exactkit/record-from-array';

const plans = [
  { name: 'free', seats: 1 },
  { name: 'team', seats: 20 },
] as const;
declare const people: { name: string; age?: number }[];

expectTypeOf(toRecord(plans, 'name', 'seats')).toEqualTypeOf<{ free: 1; team: 20 }>();
expectTypeOf(toRecord(plans, 'name', (plan, index) => plan.seats + index)).toEqualTypeOf<{
  free: number;
  team: number;
}>();
expectTypeOf(toRecord(people, (person) => person.name, 'age')).toEqualTypeOf<
  Lookup<string, number | undefined>
>();
export const names = <Item extends { id: string }>(items: Item[]): Record<string, Item[]> =>
  toRecord(items, 'id', (item) => [item]);
// @ts-expect-error no such field
toRecord(plans, 'name', 'price');

// A row may be short, and a record may lack a field.
declare const cells: string[][], pairs: [string, number, ...Date[]][], loose: Record<string, string>[];
expectTypeOf(toRecord(cells, 0, 1)).toEqualTypeOf<Lookup<string, string | undefined>>();
expectTypeOf(toRecord(pairs, 0, 1)).toEqualTypeOf<Lookup<string, number>>();
expectTypeOf(toRecord(pairs, 0, 2)).toEqualTypeOf<Lookup<string, Date | undefined>>();
expectTypeOf(toRecord(loose, 'id', 'name')).toEqualTypeOf<Lookup<string, string | undefined>>();
