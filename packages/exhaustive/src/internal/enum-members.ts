import { wrongKind } from '@exactkit/errors';

/** An enum, or an `as const` object that stands in for one. */
export type EnumLike<Enum> = object & { readonly [_ in keyof Enum]: string | number };

/** The keys of an enum. The compiler gives a numeric one an index signature for its reverse mappings. */
export type MemberKey<Enum> = Enum extends unknown
  ? number extends keyof Enum
    ? keyof Enum & string
    : keyof Enum & (string | number)
  : never;

/** The values of each enum that `Enum` may be. */
export type ValueOf<Enum> = Enum extends unknown ? Enum[MemberKey<Enum> & keyof Enum] : never;

/** The `[name, value]` pairs of an enum, without the `value: name` pairs that numeric members add. */
export function enumMembers(caller: string, source: unknown): [string, unknown][] {
  if (typeof source !== 'object' || !source) throw wrongKind(caller, 'an enum', source);
  return Object.entries(source).filter(([key, value]) => {
    const forward = typeof value === 'string' && (source as Record<string, unknown>)[value];
    return typeof forward !== 'number' || String(forward) !== key;
  });
}
