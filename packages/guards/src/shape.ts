import { wrongKind } from '@exactkit/checks';
import type { Primitive } from '@exactkit/shared-types';
import type { Guard, Literals, Simplify, Spellings } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { IsExact, TargetOf } from './internal/claims.js';
import { fieldsGuard, type Field } from './internal/fields-guard.js';
import type { Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * Makes a guard that validates the structure of an object, such as parsed JSON, a request body or the response of an
 * API. You give a guard for each property.
 *
 * Extra keys are allowed, and are not removed. A key may be left out only if its guard comes from `optional` or
 * `exactOptional`. An array fails.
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
export function shape<Guards extends Record<keyof Guards, Guard<unknown>>>(
  guards: Guards,
): BuiltGuard<ExactFields<Guards>, DescribedObject<Guards>>;
/**
 * With a type argument, under `exactOptionalPropertyTypes`: each optional field takes `exactOptional`.
 *
 * @param guards - A guard for each property, under the property's name.
 * @returns A guard for the object.
 *
 * @example
 * ```ts
 * interface User { id: string; admin?: boolean }
 *
 * const isUser = shape<User>({ id: isString, admin: exactOptional(isBoolean) });
 * isUser({ id: 'u1', admin: undefined }); // => false
 * ```
 */
export function shape<Type extends object = never>(
  guards: NoInfer<GuardsFor<Type, never>>,
  ...none: WithUndefinedWhereOptional<Type> extends Type ? [never] : []
): OneWayGuard<Type>;
/**
 * With a type argument, the guards must fit an interface that you have. If the result is false, the value keeps its
 * type, since a guard may be stricter than its property.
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
  guards: GuardsFor<Type, undefined> & Inferred,
  ...none: unknown extends Inferred ? [] : [never]
): OneWayGuard<WithUndefinedWhereOptional<Type>>;
export function shape(guards: unknown): Check {
  if (typeof guards !== 'object' || !guards) throw wrongKind({ shape }, 'an object of guards', guards);
  const given = guards as Record<PropertyKey, unknown>;
  // Together these give what `Reflect.ownKeys` does, in a fraction of its time.
  const names: PropertyKey[] = Object.getOwnPropertyNames(given);
  const symbols = Object.getOwnPropertySymbols(given);
  const keys = symbols.length > 0 ? names.concat(symbols) : names;
  // A shape that is written inline is built at every call, and this loop is faster than `map`.
  const fields = new Array<Field>(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    fields[index] = { key, guard: checkGuard({ shape }, given[key], key) };
  }
  return fieldsGuard(fields);
}

/**
 * The object type that has a property for each of `Guards`. An open key may name no guard at all, so it proves
 * nothing.
 */
type DescribedObject<Guards, Optional = OptionalKeys<Guards>> = Simplify<
  { -readonly [Key in keyof Guards as Exclude<Literals<Key>, Optional>]: TargetOf<Guards[Key]> } & {
    -readonly [Key in keyof Guards as Extract<Literals<Key>, Optional>]?: TargetOf<Guards[Key]>;
  }
>;

/** The keys whose guard may come from `optional`. */
type OptionalKeys<Guards> = {
  [Key in keyof Guards]: Extract<Guards[Key], { optional: true }> extends never ? never : Key;
}[keyof Guards];

/** Whether the guards for the fields accept every object of their type. */
type ExactFields<Guards> = [
  keyof Guards,
  Extract<Primitive | (never[] & Record<Spellings<keyof Guards> & number, never>), DescribedObject<Guards>>,
] extends [Literals<keyof Guards>, never]
  ? { [Key in keyof Guards]: IsExact<Guards[Key]> }[keyof Guards]
  : false;

/** A guard for each property. Only an optional property may have an optional one, which may also pass `Absent`. */
type GuardsFor<Type, Absent> = {
  [Key in keyof Required<Type>]: {} extends Pick<Type, Key>
    ? Guard<Required<Type>[Key] | Absent>
    : Guard<Type[Key]> & { optional?: never };
};

/** `Type`, in which each optional property may also be `undefined`. */
type WithUndefinedWhereOptional<
  Type,
  Loose = { [Key in keyof Type]: Type[Key] | ({} extends Pick<Type, Key> ? undefined : never) },
> = [Loose] extends [Type] ? Type : Loose;
