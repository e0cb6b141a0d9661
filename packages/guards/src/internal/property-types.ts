import type { Keyless, NotAny, OrElse } from '@exactkit/shared-types';
import type { CertainKey, Ensure, Literals, Spellings } from '@exactkit/types';

/**
 * What `Key` holds, in the members of `Value` that may have it: those that declare it under any spelling, inherit it, or
 * say nothing of their keys. It is `never` if there is no such member.
 */
// PropertyOf<{ a: 1 } | { b: 2 }, 'a'> is 1.
export type PropertyOf<Value, Key> = NotAny<
  Value extends unknown
    ? Key extends keyof Value
      ? Value[Key]
      : Value extends { [_ in Literals<Key> & PropertyKey]: infer Inherited }
        ? Inherited
        : Spellings<Key> & Spellings<keyof Value> extends never
          ? Keyless<Value> extends never
            ? never
            : unknown
          : Value[keyof Value]
    : never
>;

/** The members that do not plainly lack `Key`. It costs little for each, so it goes before `PropertyOf` on a large union. */
// MayHave<Dot | Bar, 'length'> is Bar.
export type MayHave<
  Value,
  Key,
  Lacking = { [_ in Key & PropertyKey]?: never } & object,
  Spelt = Spellings<Key>,
> = Value extends unknown
  ? keyof Value & Spelt extends never
    ? Value extends Lacking
      ? Keyless<Value>
      : Value
    : Value
  : never;

/**
 * The type of the property `Key` of `Value`, as far as it is known. That is anything if the key is not one literal, or
 * no member declares it. Generic code reads it as `Value[Key]`.
 */
export type Held<Value, Key> = Ensure<
  CertainKey<Key> extends never ? unknown : OrElse<PropertyOf<MayHave<Value, Key>, Key>, unknown>,
  (Value & {})[Key & keyof (Value & {})]
>;

/** The keys that every `Type` has. For a tuple they include its methods. */
// RequiredKeys<{ a: 1; b?: 1 }> is 'a'.
export type RequiredKeys<Type> = keyof Type &
  keyof { [Key in keyof Type as Type extends { [_ in Key]: unknown } ? Literals<Key> : never]: 0 };

/**
 * The keys under which a check looks into `Target`: the fields of an object type that is written out, or the positions
 * of a list. A class or an interface is compared as a whole. `Depth` starts at `0` and gains a pair of brackets at each
 * level. The fifth is compared as a whole too, which ends a recursive type.
 */
export type FieldsOf<Target, Depth> = Depth extends [[[[0]]]]
  ? never
  : Target extends readonly unknown[]
    ? OrElse<keyof Target & `${number}`, number>
    : Target extends Record<string, unknown>
      ? Literals<keyof Target>
      : never;
