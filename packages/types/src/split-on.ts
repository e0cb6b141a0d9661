import type { Simplify } from './simplify.js';

/**
 * Splits `Type` into a union of two: one in which the property `Key` is defined, and one in which it is not. A check
 * on that property then narrows the object in both branches.
 *
 * @example
 * ```ts
 * type Draft = SplitOn<{ id: number; title?: string }, 'title'>;
 *
 * const untitled: Draft = { id: 1 };
 * const titled: Draft = { id: 2, title: 'Notes' };
 * ```
 */
export type SplitOn<Type, Key extends keyof Type> = Type extends unknown
  ? Key extends unknown
    ? WhenDefined<Type, Key> | WhenUndefined<Type, Key>
    : never
  : never;

/** The half of `Type` in which `Key` is defined, if it can be. */
type WhenDefined<Type, Key extends keyof Type> = [Type[Key]] extends [undefined]
  ? never
  : Simplify<Type & { [_ in keyof Pick<Type, Key>]-?: {} | null }>;

/** The half of `Type` in which `Key` is absent or `undefined`, if it can be. */
type WhenUndefined<Type, Key extends keyof Type> = undefined extends Type[Key]
  ? { [Name in keyof Type]: Name extends Key ? undefined : Type[Name] }
  : never;
