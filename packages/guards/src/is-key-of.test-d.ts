import { expectTypeOf } from 'expect-type';
import { isKeyOf } from '@exactkit/guards';

interface Labels {
  open: string;
  done?: string;
}
class Timer {
  ms = 0;
  get late(): boolean {
    return this.ms > 0;
  }
  stop(): void {}
}
declare const labels: Labels;
declare const text: string;
declare const state: 'open' | 'done' | 'other';
declare const known: 'open' | 'done';
declare const member: 'ms' | 'late' | 'stop' | 'other';
declare const anything: object;
declare const payload: unknown;

if (isKeyOf(labels, text)) expectTypeOf(text).toEqualTypeOf<'open' | 'done'>();
else expectTypeOf(text).toEqualTypeOf<string>();
if (isKeyOf({ open: 1 }, state)) expectTypeOf(state).toEqualTypeOf<'open'>();
else expectTypeOf(state).toEqualTypeOf<'done' | 'other'>();
if (isKeyOf(labels, known)) expectTypeOf(labels[known]).toEqualTypeOf<string | undefined>();

// In a class or an interface, any key may be inherited.
if (!isKeyOf(labels, state)) expectTypeOf(state).toEqualTypeOf<'open' | 'done' | 'other'>();
if (!isKeyOf(new Timer(), member)) expectTypeOf(member).toEqualTypeOf<'ms' | 'late' | 'stop' | 'other'>();

// One key, two spellings.
if (isKeyOf({ 1: true }, text)) expectTypeOf(text).toEqualTypeOf<'1'>();
if (isKeyOf({ 1: true }, payload)) expectTypeOf(payload).toEqualTypeOf<1 | '1'>();
if (isKeyOf(anything, text)) expectTypeOf(text).toExtend<string>();
if (isKeyOf(anything, text)) expectTypeOf(text).not.toBeNever();

export const pick = <Source extends object>(source: Source, key: string): unknown =>
  isKeyOf(source, key) ? source[key] : key;
// @ts-expect-error that is no object
isKeyOf('text', 'length');

// Own keys that `keyof` leaves out.
enum Level {
  Low,
  High,
}
declare const open: Record<string, 1>;
declare const byNumber: Record<number, 1>;
declare const spelt: 'a' | 1;
if (isKeyOf(Level, text)) expectTypeOf(text).toEqualTypeOf<'Low' | 'High' | '0' | '1'>();
if (isKeyOf(open, spelt))
  expectTypeOf<1>().toExtend<typeof spelt extends infer Key ? (Key extends number ? 1 : never) : never>();
if (isKeyOf(byNumber, text)) expectTypeOf<'NaN'>().toExtend<typeof text>();
if (isKeyOf(Timer, text)) expectTypeOf<'name'>().toExtend<typeof text>();
