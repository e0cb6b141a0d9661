import { expectTypeOf } from 'expect-type';
import { hasTag } from '@exactkit/guards';

interface Dot {
  kind: 'dot';
}
interface Bar {
  kind: 'bar' | 'rod';
  length: number;
}
enum Code {
  Ok,
  Gone,
}
declare const shape: Dot | Bar;
declare const either: 'dot' | 'bar';
declare const reply: { code: number };
declare const result: { ok: true; value: 1 } | { ok: false };

if (hasTag(shape, 'kind', 'bar', 'rod')) expectTypeOf(shape).toEqualTypeOf<Bar>();
else expectTypeOf(shape).toEqualTypeOf<Dot>();
if (hasTag(shape, 'kind', 'bar')) expectTypeOf(shape.kind).toEqualTypeOf<'bar'>();
else expectTypeOf(shape).toEqualTypeOf<Dot | Bar>();
if (hasTag(shape, 'kind', either)) expectTypeOf(shape.kind).toEqualTypeOf<'dot' | 'bar'>();
else expectTypeOf(shape).toEqualTypeOf<Dot | Bar>();
if (hasTag(result, 'ok', true)) expectTypeOf(result.value).toEqualTypeOf<1>();
if (!hasTag(reply, 'code', Code.Gone)) expectTypeOf(reply).toEqualTypeOf<{ code: number }>();
export const lengthOf = <Shape extends Dot | Bar>(value: Shape): number =>
  hasTag(value, 'kind', 'bar') ? value.length : 0;

// @ts-expect-error no such tag
hasTag(shape, 'kind', 'dot', 'box');
// @ts-expect-error no such key
hasTag(shape, 'type', 'dot');

// The text of a string enum's member will do, as with `===`.
enum State {
  Idle = 'idle',
  Busy = 'busy',
}
declare const job: { state: State.Idle } | { state: State.Busy; since: number };
if (hasTag(job, 'state', 'busy')) expectTypeOf(job.since).toBeNumber();
else expectTypeOf(job.state).toEqualTypeOf<State.Idle>();
