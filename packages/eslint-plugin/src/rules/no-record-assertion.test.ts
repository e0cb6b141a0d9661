import { checkRule, type Reported } from '../../test/check-rule.js';
import noRecordAssertion from './no-record-assertion.js';

const given = `export interface User { id: string; role: 'admin' | 'guest'; age: number }
declare const users: User[], roles: readonly User['role'][];
`;

const reported = (reports: string, helper: string, code: string): Reported => ({
  code: given + code,
  reports,
  data: { helper },
});
const reduce = (list: string, record: string) => `${list}.reduce((all) => all, {} as ${record});`;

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
    reported('emptyRecordAsserted', 'keyBy', reduce('users', 'Record<string, User>')),
    reported('emptyRecordAsserted', 'groupBy', reduce('users', "Partial<Record<User['role'], User[]>>")),
    reported(
      'emptyRecordAsserted',
      'toRecord, countBy or reduceBy',
      reduce('users', '{ [id: string]: number }'),
    ),
    reported('emptyRecordAsserted', 'toRecord or reduceBy', reduce('users', 'Record<string, string>')),
    reported('emptyRecordAsserted', 'fromKeys', reduce('roles', "Record<User['role'], boolean>")),
    reported('emptyRecordAsserted', 'fromKeys or countBy', reduce('roles', "Record<User['role'], number>")),
    reported(
      'resultAsserted',
      'fromEntries',
      "Object.fromEntries(users.map((user) => [user.role, user])) as Record<User['role'], User>;",
    ),
    reported(
      'resultAsserted',
      'groupBy',
      "Object.groupBy(users, (user) => user.role) as Record<User['role'], User[]>;",
    ),
  ],
});
