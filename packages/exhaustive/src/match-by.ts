import type { Tagged } from '@exactkit/types';
import { dispatch } from './internal/dispatch.js';
import type { Exactly, HandlersFor, Named, OnlyIfGeneric, ResultOf, Tag } from './internal/handlers.js';

/**
 * Branches on the discriminant of an object, with one handler for each of its values, no more and no
 * fewer. Each handler gets the object, narrowed.
 *
 * @throws TypeError if the discriminant breaks its type and has no handler.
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
  Item extends { readonly [_ in Key]: Tag },
  Key extends keyof Item,
  Given extends PropertyKey,
  Handlers extends HandlersFor<Tagged<Item, Key>>,
>(object: Item, key: Key, handlers: Exactly<Item[Key], Given> & Handlers): ResultOf<Handlers[keyof Handlers]>;
/** For an object whose type is a type parameter, there must be a handler for each tag of its constraint. */
export function matchBy<
  Item extends { readonly [_ in Key]: Given },
  Key extends keyof Item,
  Given extends PropertyKey,
  Handlers extends { [Name in Given]: (value: Item & { readonly [_ in Key]: Name }) => unknown },
>(
  object: Item,
  key: Key,
  handlers: Named<Given> & Handlers,
  ...none: OnlyIfGeneric<Item>
): ResultOf<Handlers[keyof Handlers]>;
export function matchBy(
  object: Record<PropertyKey, unknown> | null | undefined,
  key: PropertyKey,
  handlers: unknown,
): unknown {
  return dispatch('matchBy', handlers, object?.[key], object, key);
}
