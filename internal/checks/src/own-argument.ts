/**
 * The optional last argument among `rest`. A function that gained one after its release may be in use as a callback,
 * where it is handed an index, or a key and the collection. Those are not meant for it.
 */
export function ownArgument(rest: readonly unknown[]): unknown {
  return rest.length > 1 || typeof rest[0] === 'number' ? undefined : rest[0];
}
