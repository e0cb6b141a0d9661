import { toMap } from '@exactkit/record-from-array';
import { expectTypeOf } from 'expect-type';

interface User {
  id: number;
  name: string;
  photo?: string;
}
declare const users: readonly User[];
declare const either: ((user: User) => number) | ((user: User) => string), field: 'id' | 'name';

expectTypeOf(toMap(users, 'id', 'photo')).toEqualTypeOf<Map<number, string | undefined>>();
expectTypeOf(
  toMap(
    users,
    (user) => user,
    (_user, index) => index,
  ),
).toEqualTypeOf<Map<User, number>>();
expectTypeOf(toMap(users, either, field)).toEqualTypeOf<Map<string | number, string | number>>();
export const ticked: Map<number, true> = toMap(users, 'id', () => true);
export const pluck = <Item, Field extends keyof Item>(items: Item[], key: Field): Map<Item[Field], Item> =>
  toMap(items, key, (item) => item);
// @ts-expect-error no such field
toMap(users, 'id', 'nmae');
// @ts-expect-error the declared result is not taken on trust
export const wrong: Map<string, string> = toMap(users, 'id', 'name');
