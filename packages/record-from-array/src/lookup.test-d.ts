import { expectTypeOf } from 'expect-type';
import {
  countBy,
  entriesOf,
  groupBy,
  keyBy,
  keysOf,
  mapValues,
  requireKeys,
  type Lookup,
} from '@exactkit/record-from-array';

type Id = string & { brand: 'id' };
type User = { id: Id; age: number; team: string };
declare const users: User[], id: Id, text: string, ready: boolean;

// A read admits an absent key.
const [byId, byAge, byTeam] = [keyBy(users, 'id'), keyBy(users, 'age'), keyBy(users, 'team')];
expectTypeOf([byId[id], byAge[1], byTeam[text], byTeam.red]).toEqualTypeOf<(User | undefined)[]>();
expectTypeOf(byId[id]).toEqualTypeOf<User | undefined>();
expectTypeOf(byAge[1]).toEqualTypeOf<User | undefined>();
expectTypeOf(byTeam[text]).toEqualTypeOf<User | undefined>();
// @ts-expect-error the group may be absent
export const size = groupBy(users, 'team').nobody.length;
// @ts-expect-error the key keeps its brand
export const unbranded = byId[text];

// So does a read of one that was chosen, or copied.
const chosen = ready ? byTeam : undefined;
// eslint-disable-next-line @typescript-eslint/no-misused-spread -- only the type of the copy matters
const copied = { ...byTeam };
if (chosen) expectTypeOf(chosen.red).toEqualTypeOf<User | undefined>();
expectTypeOf(copied.red).toEqualTypeOf<User | undefined>();

// A walk meets no absent key.
expectTypeOf(Object.values(byId)).toEqualTypeOf<User[]>();
expectTypeOf(Object.values(byAge)).toEqualTypeOf<User[]>();
expectTypeOf(Object.entries(byTeam)).toEqualTypeOf<[string, User][]>();
expectTypeOf(entriesOf(byTeam)).toEqualTypeOf<[string, User][]>();
expectTypeOf(keysOf(byId)).toEqualTypeOf<Id[]>();
expectTypeOf(mapValues(byId, (user) => user.age)).toEqualTypeOf<Lookup<Id, number>>();
expectTypeOf(requireKeys(byTeam, ['red']).red.age).toBeNumber();
// @ts-expect-error only the key that was checked is there
export const blue = requireKeys(byTeam, ['red']).blue.age;

// It is still a record, and a declaration file can name it.
export const plain: [Record<string, User>, Record<Id, User>, Record<number, User>] = [byTeam, byId, byAge];
export const empty: Lookup<string, User> = {};
export const several = [byTeam, countBy(users, 'team')];
byTeam.red = users[0];
// @ts-expect-error its values are users
export const wrong: Record<string, number> = byTeam;

// @ts-expect-error the key may be absent in generic code too
export const first = <Row extends { id: string }>(rows: Row[]): Row => keyBy(rows, 'id')[text];
