import { checkRule, type Reported } from '../../test/check-rule.js';
import noRecordAssertion from './no-record-assertion.js';

const given = `export interface User { id: string; role: 'admin' | 'guest'; age: number }
declare const users: User[], roles: readonly User['role'][];
`;

const suggested = (reports: string, before: string, after: string): Reported => ({
  code: `${given}const result = ${before};`,
  reports,
  suggested: `import { ${/\w+/.exec(after)?.[0] ?? ''} } from '@exactkit/record-from-array';\n\n${given}const result = ${after};`,
});
const reduce = (body: string, value: string, parameters = 'all, user') =>
  `users.reduce((${parameters}) => ${body}, {} as Record<string, ${value}>)`;

checkRule('no-record-assertion', noRecordAssertion, {
  valid: [
    'users.reduce((sum, user) => sum + user.age, 0 as number);',
    'users.reduce((all, user) => [...all, user.id], [] as string[]);',
    'users.reduce((all) => all, {} as any);',
    'users.reduce((last, user) => user, {} as User);',
    '({ reduce: (step: unknown, start: object) => start }).reduce(1, {} as Record<string, 1>);',
    'Object.fromEntries(users.map((user) => [user.id, user])) as Record<string, User>;',
    '{ const Object = { fromEntries: (pairs: unknown) => ({}) }; Object.fromEntries([]) as User; }',
  ].map((code) => given + code),
  invalid: [
    ...['{ all[user.id] = user; return all; }', '({ ...all, [user.id]: user })'].map((body) =>
      suggested('emptyRecordAsserted', reduce(body, 'User'), "keyBy(users, 'id')"),
    ),
    ...[
      '{ (all[user.role] ??= []).push(user); return all; }',
      '{ if (!all[user.role]) { all[user.role] = []; } all[user.role].push(user); return all; }',
      '{ const role = user.role; all[role] = all[role] || []; all[role].push(user); return all; }',
      '({ ...all, [user.role]: [...(all[user.role] ?? []), user] })',
    ].map((body) => suggested('emptyRecordAsserted', reduce(body, 'User[]'), "groupBy(users, 'role')")),
    suggested(
      'emptyRecordAsserted',
      reduce('{ all[user.id.trim()] = (all[user.id.trim()] ?? 0) + 1; return all; }', 'number'),
      'countBy(users, (user) => user.id.trim())',
    ),
    suggested(
      'emptyRecordAsserted',
      reduce('{ /* by id */ all[user.id] = user.age; return all; }', 'number'),
      "toRecord(users, 'id', 'age' /* by id */)",
    ),
    suggested(
      'emptyRecordAsserted',
      reduce(
        '{ return { ...all, [id]: { id, place } }; }',
        '{ id: string; place: number }',
        'all, { id }: User, place',
      ),
      'toRecord(users, ({ id }) => id, ({ id }, place) => ({ id, place }))',
    ),
    suggested(
      'emptyRecordAsserted',
      "roles.reduce(function (all, role) { all[role] = 0; return all; }, {} as Record<User['role'], number>)",
      'fromKeys(roles, () => 0)',
    ),
    ...[
      reduce('{ all[user.role] = (all[user.role] ?? 0) + user.age; return all; }', 'number'),
      reduce('{ if (user.age) all[user.id] = user; return all; }', 'User'),
      reduce('{ all[user.id] = []; all[user.id].push(user); return all; }', 'User[]'),
      reduce('{ const id = user.id; all[id] = id; return all; }', 'string'),
      reduce('({ [user.id]: user, ...all })', 'User'),
      // The cast leaves room for other values.
      reduce('({ ...all, [user.id]: user.age })', 'number | string'),
      reduce('({ ...all, [user.id]: [] })', 'string[]'),
      reduce('({ ...all, [user.id]: list.length })', 'number', 'all, user, place, list'),
      'type Cells = Record<string, number | string>; users.reduce<Cells>((all, user) => ({ ...all, [user.id]: user.age }), {} as Cells)',
    ].map((code) => ({ code: given + code, reports: 'emptyRecordAsserted' })),

    suggested(
      'resultAsserted',
      "Object.fromEntries(users.map((user) => [user.role, user])) as Record<User['role'], User>",
      'fromEntries(users.map((user) => [user.role, user]))',
    ),
    suggested(
      'resultAsserted',
      "Object.groupBy(users, (user) => user.role) as Record<User['role'], User[]>",
      'groupBy(users, (user) => user.role, { nullPrototype: true })',
    ),
  ],
});
