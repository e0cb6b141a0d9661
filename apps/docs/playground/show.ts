import { inspect } from 'node-inspect-extracted';

// Outside Node, the inspector cannot see into these. It would show every promise as pending, and every iterator as empty.
const opaque: [prototype: unknown, text: string][] = [
  [Promise.prototype, 'Promise { await it to see its value }'],
  [Object.getPrototypeOf(new Map().keys()), '[Map Iterator] { spread it to see its items }'],
  [Object.getPrototypeOf(new Set().keys()), '[Set Iterator] { spread it to see its items }'],
  [Object.getPrototypeOf([].keys()), '[Array Iterator] { spread it to see its items }'],
];

/** Teaches the inspector what it cannot see. That changes global prototypes, so it is for the worker of a run alone. */
export function describeOpaqueValues(): void {
  for (const [prototype, text] of opaque)
    Object.defineProperty(prototype, Symbol.for('nodejs.util.inspect.custom'), { value: () => text });
}

/** A value as code would spell it. An error is shown without its stack, which names only the playground's own files. */
export function show(value: unknown): string {
  if (value instanceof Error) return String(value);
  return inspect(value, { depth: 6, breakLength: 72 }).replace(/\n\s+at .*?(?= \{$|,$|$)/gm, '');
}
