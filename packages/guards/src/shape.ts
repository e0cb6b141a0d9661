import { wrongKind } from '@exactkit/checks';
import type { OnlyIf, Primitive } from '@exactkit/shared-types';
import type { Guard, Literals, Simplify } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { IsExact, TargetOf } from './internal/claims.js';
import { composite } from './internal/composite.js';
import { objectWith } from './internal/expectation.js';
import { read, type Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * A guard for an object, from a guard for each property. Extra keys are allowed, and a key may be absent
 * only if its guard comes from `optional`.
 *
 * @param guards - A guard for each property, under the property's name.
 * @returns A guard for the object.
 *
 * @example
 * ```ts
 * const isUser = shape({ id: isString, admin: optional(isBoolean) });
 *
 * isUser({ id: 'u1', extra: true }); // => true
 * isUser({ id: 1 }); // => false
 * ```
 */
export function shape<Guards extends { readonly [_ in keyof Guards]-?: Guard<unknown> }>(
  guards: Guards,
): BuiltGuard<ExactFields<Guards>, NotPrimitive<DescribedObject<Guards>>>;
/**
 * A guard for an existing type: every property needs a guard that fits it. The result narrows only the true branch,
 * since a guard may be stricter than its property.
 *
 * @param guards - A guard for each property, under the property's name.
 * @returns A guard for the object.
 *
 * @example
 * ```ts
 * interface User { id: string; admin?: boolean }
 *
 * const isUser = shape<User>({ id: isString, admin: optional(isBoolean) });
 * isUser({ id: 'u1' }); // => true
 * ```
 */
export function shape<Type extends object, Inferred = unknown>(
  guards: GuardsFor<Type> & Inferred,
  ...none: OnlyIf<unknown extends Inferred ? 'true' : 'false'>
): OneWayGuard<WithUndefinedWhereOptional<Type>>;
export function shape(guards: unknown): Check {
  if (typeof guards !== 'object' || !guards) throw wrongKind({ shape }, 'an object of guards', guards);
  const fields = Reflect.ownKeys(guards).map((key) => {
    const check = checkGuard({ shape }, read(guards, key), key);
    return { key, check, isOptional: 'optional' in check };
  });
  const expected = (): string => objectWith(fields.map(({ key }) => key));
  return composite(expected, (value) => {
    if (typeof value === 'object' ? !value : typeof value !== 'function') return true;
    for (const field of fields) {
      let held: unknown;
      // Read in place, which is faster than the shared `read`. What a guard itself throws is not caught.
      try {
        held = (value as Record<PropertyKey, unknown>)[field.key];
        if (held === undefined && !field.isOptional && !(field.key in (value as object))) return field;
      } catch {
        return field;
      }
      const { check } = field;
      if (!check(held)) return field;
    }
    return false;
  });
}

/** The object that `Guards` describes. An open key may name no guard at all, so it proves nothing. */
type DescribedObject<Guards, Optional = OptionalKeys<Guards>> = Simplify<
  { -readonly [Key in keyof Guards as Exclude<Literals<Key>, Optional>]: TargetOf<Guards[Key]> } & {
    -readonly [Key in keyof Guards as Extract<Literals<Key>, Optional>]?: TargetOf<Guards[Key]>;
  }
>;

/** The keys whose guard may come from `optional`. */
type OptionalKeys<Guards> = {
  [Key in keyof Guards]: Extract<Guards[Key], { optional: true }> extends never ? never : Key;
}[keyof Guards];

/** Whether every guard is known, and exact. */
type ExactFields<Guards> =
  keyof Guards extends Literals<keyof Guards>
    ? { [Key in keyof Guards]: IsExact<Guards[Key]> }[keyof Guards]
    : false;

/** Text has a `length` and is still refused, so it must not leave the false branch. */
type NotPrimitive<Type> = Extract<Primitive, Type> extends never ? Type : Type & object;

/** A guard for each property. Only an optional property may have an `optional` one. */
type GuardsFor<Type> = {
  readonly [Key in keyof Required<Type>]: {} extends Pick<Type, Key>
    ? Guard<Type[Key] | undefined>
    : Guard<Type[Key]> & { optional?: never };
};

/** `optional` lets `undefined` through, which `exactOptionalPropertyTypes` would otherwise hide. */
type WithUndefinedWhereOptional<
  Type,
  Loose = { [Key in keyof Type]: Type[Key] | ({} extends Pick<Type, Key> ? undefined : never) },
> = [Loose] extends [Type] ? Type : Loose;
