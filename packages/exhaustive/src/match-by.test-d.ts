import { expectTypeOf } from 'expect-type';
import { matchBy } from '@exactkit/exhaustive';

type Shape = { kind: 'dot' } | { kind: 'bar' | 'rod'; length: number };
type Result<Value> = { ok: true; value: Value } | { ok: false; error: Error };
declare const shape: Shape;
declare const loose: { kind?: 'dot' };

const length = matchBy(shape, 'kind', {
  dot: () => null,
  bar: (bar) => bar.length,
  rod: (rod) => rod.kind,
});
expectTypeOf(length).toEqualTypeOf<number | 'rod' | null>();

export const unwrap = <Value>(result: Result<Value>): Value | null =>
  matchBy(result, 'ok', { true: ({ value }) => value, false: () => null });

// @ts-expect-error 'rod' is missing
matchBy(shape, 'kind', { dot: () => 0, bar: () => 0 });
// @ts-expect-error 'box' is unexpected
matchBy(shape, 'kind', { dot: () => 0, bar: () => 0, rod: () => 0, box: () => 0 });
// @ts-expect-error the discriminant may be absent
matchBy(loose, 'kind', { dot: () => 0 });
// @ts-expect-error not every member has it
matchBy(shape, 'length', {});

// A type parameter is judged by its constraint.
export const sizeOf = <Item extends Shape>(item: Item): number =>
  matchBy(item, 'kind', { dot: () => 0, bar: (bar) => bar.length, rod: (rod) => rod.length });
export function incomplete<Item extends Shape>(item: Item) {
  // @ts-expect-error 'rod' is missing
  matchBy(item, 'kind', { dot: () => 0, bar: () => 0 });
}

// An optional discriminant, and a fallback.
expectTypeOf(matchBy(loose, 'kind', { dot: () => [1], undefined: ({ kind }) => kind }, String)).toEqualTypeOf<
  number[] | string | undefined
>();
export const valueOr = <Outcome extends Result<number>>(outcome: Outcome): number | null =>
  matchBy(outcome, 'ok', { true: ({ value }) => value, false: () => 0 }, () => null);
// @ts-expect-error the fallback excuses no member
matchBy(shape, 'kind', { dot: () => 0 }, () => 0);

// The declared result guides the handlers, as in a `switch`.
export const doorAfter = (order: { type: 'open' } | { type: 'shut' }): { phase: 'open' | 'shut' } =>
  matchBy(order, 'type', { open: () => ({ phase: 'open' }), shut: () => ({ phase: 'shut' }) });
