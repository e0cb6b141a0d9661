import { wrongKind } from '@exactkit/checks';
import type { Primitive } from '@exactkit/shared-types';
import type { Guard, Literals, Simplify, Spellings } from '@exactkit/types';
import type { BuiltGuard } from './internal/built-guard.js';
import { checkGuard } from './internal/check-guard.js';
import type { IsExact, TargetOf } from './internal/claims.js';
import { fieldsGuard } from './internal/fields-guard.js';
import { read, type Check } from './internal/read-property.js';
import type { OneWayGuard } from './one-way-guard.js';

/**
 * A guard for an object, from a guard for each property. Extra keys are allowed, and a key may be absent
 * only if its guard comes from `optional` or `exactOptional`. An array fails.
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
 * A guard for an existing type under `exactOptionalPropertyTypes`, with `exactOptional` for its optional fields.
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
  guards: GuardsFor<Type, undefined> & Inferred,
  ...none: unknown extends Inferred ? [] : [never]
): OneWayGuard<WithUndefinedWhereOptional<Type>>;
export function shape(guards: unknown): Check {
  if (typeof guards !== 'object' || !guards) throw wrongKind({ shape }, 'an object of guards', guards);
  // Together these give what `Reflect.ownKeys` does, in a fraction of its time.
  const keys: PropertyKey[] = Object.getOwnPropertyNames(guards);
  for (const symbol of Object.getOwnPropertySymbols(guards)) keys.push(symbol);
  return fieldsGuard(keys.map((key) => ({ key, guard: checkGuard({ shape }, read(guards, key), key) })));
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

/** Whether every guard is known and exact, and no refused value has the type, as text and arrays have a `length`. */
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

/** `optional` lets `undefined` through, which `exactOptionalPropertyTypes` would otherwise hide. */
type WithUndefinedWhereOptional<
  Type,
  Loose = { [Key in keyof Type]: Type[Key] | ({} extends Pick<Type, Key> ? undefined : never) },
> = [Loose] extends [Type] ? Type : Loose;
