import { checkFunction, describeTag, unexpected, wrongKind } from '@exactkit/checks';
import type { Caller } from '@exactkit/shared-types';

/** A handler, or the last argument that stands in for a missing one. */
export type Handler = (value: unknown) => unknown;

/** Throws unless there is an object of handlers, and the fallback is absent or a function. */
export function checkHandlers(
  caller: Caller,
  handlers: unknown,
  otherwise: unknown,
): asserts handlers is Record<PropertyKey, unknown> {
  if (typeof handlers === 'object' ? !handlers : typeof handlers !== 'function')
    throw wrongKind(caller, 'an object of handlers', handlers);
  if (otherwise !== undefined) checkFunction(caller, otherwise, 'the fallback');
}

/** The handler for `tag`, if there is one. What every object inherits, such as `toString`, is none. */
export function handlerFor(handlers: Record<PropertyKey, unknown>, tag: unknown): Handler | undefined {
  // An object would be turned into text, which may throw or name a handler by accident.
  if (typeof tag === 'object' && tag !== null) return undefined;
  const name = tag as PropertyKey;
  const handler = handlers[name];
  if (typeof handler !== 'function') return undefined;
  return !(name in Object.prototype) || Object.hasOwn(handlers, name) ? (handler as Handler) : undefined;
}

/** The error for a tag that has no handler. `where` reads on from the tag. */
export function noHandler(caller: Caller, tag: unknown, where = ''): TypeError {
  return unexpected(caller, 'a value that has a handler', describeTag(tag) + where);
}
