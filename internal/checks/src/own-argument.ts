/**
 * The optional last argument among `rest`, whose `typeof` should be `kind`. A function that gained one after its
 * release may be in use as a callback, where it is handed an index, or a key and the collection. Those are not meant
 * for it. An argument of the right kind is, whatever follows it, as after `bind`.
 */
export function ownArgument(rest: readonly unknown[], kind: 'function' | 'object' | 'string'): unknown {
  const first = rest[0];
  if (rest.length < 2) return typeof first === 'number' ? undefined : first;
  const next = rest[1] as Partial<ReadonlySet<unknown>> | undefined;
  const isKey = rest.length === 2 && typeof next?.has === 'function' && next.has(first);
  return typeof first === kind && !isKey ? first : undefined;
}
