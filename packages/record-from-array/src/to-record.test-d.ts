import { expectTypeOf } from 'expect-type';
import { toRecord } from '@exactkit/record-from-array';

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
  Record<string, number | undefined>
>();
export const names = <Item extends { id: string }>(items: Item[]): Record<string, Item[]> =>
  toRecord(items, 'id', (item) => [item]);
// @ts-expect-error no such field
toRecord(plans, 'name', 'price');
