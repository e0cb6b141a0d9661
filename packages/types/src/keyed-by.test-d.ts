import { expectTypeOf } from 'expect-type';
import type { KeyedBy } from '@exactkit/types';

interface Plan {
  name: 'free' | 'team';
  seats: number;
}
type Shape = { kind: 'dot' } | { kind: 'bar'; length: number };

export const plans: KeyedBy<Plan, 'name'> = {
  free: { name: 'free', seats: 1 },
  team: { name: 'team', seats: 2 },
};
// @ts-expect-error the key and the item disagree
export const swapped: KeyedBy<Plan, 'name'> = { free: plans.team, team: plans.team };
// @ts-expect-error 'team' is missing
export const partial: KeyedBy<Plan, 'name'> = { free: plans.free };

expectTypeOf<KeyedBy<Shape, 'kind'>['bar']>().toEqualTypeOf<{ kind: 'bar'; length: number }>();
expectTypeOf<KeyedBy<{ id: string }, 'id'>>().toEqualTypeOf<Record<string, { id: string }>>();
