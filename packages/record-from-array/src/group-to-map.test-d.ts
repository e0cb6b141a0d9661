import { groupToMap } from '@exactkit/record-from-array';
import { expectTypeOf } from 'expect-type';

interface Task {
  id: string;
  done: boolean;
  owner?: string;
}
declare const tasks: readonly Task[];

expectTypeOf(groupToMap(tasks, 'owner')).toEqualTypeOf<Map<string | undefined, [Task, ...Task[]]>>();
expectTypeOf(groupToMap(tasks, (task) => task.done).get(true)?.[0]).toEqualTypeOf<Task | undefined>();
// @ts-expect-error no such field
groupToMap(tasks, 'onwer');
