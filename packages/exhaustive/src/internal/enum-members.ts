import { wrongKind } from '@exactkit/checks';
import type { Callable, Caller, OrElse } from '@exactkit/shared-types';
import type { Ensure } from '@exactkit/types';

/** An enum, or an `as const` object that stands in for one. A namespace that is merged with it may add functions. */
export type EnumLike<Enum> = object & { readonly [_ in keyof Enum]: string | number | Callable };

/** The names of the members. A type that declares none, such as `object`, may have any. */
// MemberKey<{ Low: 0; parse: () => 0 }> is 'Low', and MemberKey<object> is string.
export type MemberKey<Enum> = Enum extends unknown ? OrElse<DeclaredMembers<Enum>, string> : never;

/** The keys that hold no function. Beside names, an index signature for numbers holds a numeric enum's reverse mappings. */
type DeclaredMembers<
  Enum,
  Key = keyof Enum & (number extends keyof Enum ? string : string | number),
> = Key extends keyof Enum
  ? Enum[Key] extends Callable
    ? unknown extends Enum[Key]
      ? Key
      : never
    : Key
  : never;

/** The values of `Enum`. A helper that takes any enum sees them as `Enum[keyof Enum]`. */
export type ValueOf<Enum> = Ensure<ValuesOfEach<Enum>, Enum[keyof Enum] & (string | number)>;

/** The values of each enum that `Enum` may be. */
// ValuesOfEach<Record<number, 'a'>> is 'a'.
type ValuesOfEach<Enum> = Enum extends unknown
  ? [keyof Enum] extends [never]
    ? unknown
    : Exclude<Enum[OrElse<DeclaredMembers<Enum>, number> & keyof Enum], Callable>
  : never;

/** The `[name, value]` pairs of an enum, without functions and the `value: name` pairs that numeric members add. */
export function enumMembers(caller: Caller, source: unknown): [string, unknown][] {
  if (typeof source !== 'object' || !source) throw wrongKind(caller, 'an enum', source);
  return Object.entries(source).filter(([key, value]) => {
    const forward = typeof value === 'string' && (source as Record<string, unknown>)[value];
    return typeof value !== 'function' && (typeof forward !== 'number' || String(forward) !== key);
  });
}
