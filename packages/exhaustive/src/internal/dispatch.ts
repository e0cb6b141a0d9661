import { wrongKind } from '@exactkit/errors';

/** Calls the handler for `tag`. What every object inherits, such as `toString`, is no handler. */
export function dispatch(
  caller: string,
  handlers: unknown,
  tag: unknown,
  value: unknown,
  key?: PropertyKey,
): unknown {
  const table = handlers as Partial<Record<PropertyKey, unknown>> | null | undefined;
  // An object would be turned into text, which may throw or name a handler by accident.
  const handler = typeof tag === 'object' ? undefined : table?.[tag as PropertyKey];
  if (
    typeof handler === 'function' &&
    (Object.hasOwn(table as object, tag as PropertyKey) || !((tag as PropertyKey) in {}))
  ) {
    return handler.call(handlers, value);
  }
  throw wrongKind(caller, 'a value that has a handler', tag, key === undefined ? '' : ` at ${String(key)}`);
}
