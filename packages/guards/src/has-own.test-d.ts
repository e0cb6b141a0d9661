import { expectTypeOf } from 'expect-type';
import { hasOwn, isNumber } from '@exactkit/guards';

class Timer {
  stop(): void {}
}
declare const task: Timer | { text: string };
declare const payload: unknown;

if (hasOwn(payload, 'id', isNumber)) expectTypeOf(payload).toEqualTypeOf<{ id: number }>();
if (hasOwn(task, 'stop')) {
  expectTypeOf(task).toExtend<Timer>();
  if (!hasOwn(task, 'stop')) expectTypeOf(task).not.toBeNever();
} else expectTypeOf(task).toEqualTypeOf<Timer | { text: string }>();
// @ts-expect-error another key was checked
if (hasOwn(payload, 'id')) expectTypeOf(payload.name);
