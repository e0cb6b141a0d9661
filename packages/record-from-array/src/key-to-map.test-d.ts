import { keyToMap } from '@exactkit/record-from-array';
import { expectTypeOf } from 'expect-type';

interface Task {
  id: string;
  done: boolean;
  owner?: string;
}
declare const tasks: readonly Task[];

expectTypeOf(keyToMap(tasks, 'id')).toEqualTypeOf<Map<string, Task>>();
expectTypeOf(keyToMap(new Set(tasks), 'owner')).toEqualTypeOf<Map<string | undefined, Task>>();
expectTypeOf(keyToMap(tasks, (task, index) => new Date(task.id.length + index))).toEqualTypeOf<
  Map<Date, Task>
>();
// @ts-expect-error no such field
keyToMap(tasks, 'di');
// @ts-expect-error a Map has no prototype to leave out
keyToMap(tasks, 'id', { nullPrototype: true });
