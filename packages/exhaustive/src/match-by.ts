import { checkKey, oneLine, wrongKind } from '@exactkit/checks';
import type { CertainKey, Tagged } from '@exactkit/types';
import { checkHandlers, handlerFor, noHandler, type Handler } from './internal/dispatch.js';
import type {
  CheckedHandlers,
  HandlersFor,
  NamedHandlers,
  OnlyIfGeneric,
  Guided,
  MatchResult,
  Matchable,
  TagsNamed,
} from './internal/handlers.js';

/**
 * Pattern matches on a discriminated union, with a handler for each value of a field such as `kind` or `type`. Each
 * handler gets the object, narrowed. The handlers for `null` and `undefined` go under the keys `null` and `undefined`.
 *
 * An object that is no member, as bad JSON may hold, is an error. To handle it instead, pass a fourth argument.
 *
 * @param object - A member of a union of objects.
 * @param key - The field that tells the members apart.
 * @param handlers - A function for each value of that field, under the value's name.
 * @param otherwise - Handles an object that is no member, in place of the error.
 * @returns What the chosen handler returns.
 * @throws TypeError if the object has no handler at run time, and there is no `otherwise`.
 *
 * @example
 * ```ts
 * type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
 *
 * const widthOf = (shape: Shape) =>
 *   matchBy(shape, 'kind', { circle: ({ radius }) => radius * 2, square: ({ side }) => side });
 * widthOf({ kind: 'circle', radius: 2 }); // => 4
 * ```
 */
export function matchBy<
  // A misspelt key falls back on every key. The error then belongs on the key, and not on some other field.
  Item extends { readonly [_ in Key]?: keyof Item extends Key ? unknown : Matchable },
  Key extends keyof Item,
  Given extends PropertyKey,
  Handlers extends HandlersFor<Tagged<Item, Key>, Guided<Expected>>,
  Fallback = never,
  Written = unknown,
  Expected = never,
>(
  object: Item,
  key: Key,
  handlers: CheckedHandlers<Item[Key], Given, Handlers, Written, Guided<Expected>>,
  otherwise?: (object: unknown) => Fallback & Guided<Expected>,
): MatchResult<Handlers, Fallback, Expected, Given>;
/**
 * Branches on the discriminant of an object whose type is a type parameter. There must be a handler for each tag
 * of its constraint.
 *
 * @param object - A member of a union of objects.
 * @param key - The field that tells the members apart.
 * @param handlers - A function for each value of that field, under the value's name.
 * @param otherwise - Handles an object that is no member, in place of the error.
 * @returns What the chosen handler returns.
 *
 * @example
 * ```ts
 * type Shape = { kind: 'dot' } | { kind: 'bar'; length: number };
 *
 * const lengthOf = <Drawn extends Shape>(shape: Drawn) =>
 *   matchBy(shape, 'kind', { dot: () => 0, bar: (bar) => bar.length });
 * lengthOf({ kind: 'dot' }); // => 0
 * ```
 */
export function matchBy<
  Item extends { readonly [_ in Key]: TagsNamed<Given> },
  Key extends keyof Item,
  Given extends PropertyKey,
  Handlers extends {
    [Name in Given]: (
      value: Item & { readonly [_ in CertainKey<Key> & Key]: TagsNamed<Name> },
    ) => Guided<Expected>;
  },
  Fallback = never,
  Expected = never,
>(
  object: Item,
  key: Key,
  handlers: NamedHandlers<Given> & Handlers,
  ...otherwise: OnlyIfGeneric<Item, [otherwise?: (object: unknown) => Fallback & Guided<Expected>]>
): MatchResult<Handlers, Fallback, Expected, Given>;
export function matchBy(
  object: Record<PropertyKey, unknown> | null | undefined,
  key: PropertyKey,
  handlers: unknown,
  otherwise?: Handler,
): unknown {
  checkKey({ matchBy }, key);
  checkHandlers({ matchBy }, handlers, otherwise);
  const tag = object?.[key];
  // The handler named `undefined` is for an object without the tag, not for no object.
  const handler = object == null ? undefined : handlerFor(handlers, tag);
  if (handler) return handler.call(handlers, object);
  if (otherwise) return otherwise(object);
  throw object == null
    ? wrongKind({ matchBy }, 'an object', object)
    : noHandler({ matchBy }, tag, ` at ${oneLine(String(key))}`);
}
