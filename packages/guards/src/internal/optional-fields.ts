import type { OrElse } from '@exactkit/shared-types';
import type { ItemOf, Literals } from '@exactkit/types';

/** A `Member` may fit `Type` without declaring its optional fields. They must be readable all the same. */
// WithFieldsOf<{ id: 1 }, { id: 1; note?: string }> is { id: 1 } & { id: 1; note?: string }.
export type WithFieldsOf<Member, Type> = Member extends object
  ? OrElse<Extended<Member, Type>, Member>
  : Member;

/** `Member` with each `Type` that it fits and that has a field which it lacks. */
type Extended<Member, Type> = Type extends unknown
  ? [Member] extends [Type]
    ? true extends LacksAField<Member, Type>
      ? FullerFirst<Member, Type>
      : never
    : never
  : never;

/** In an intersection of arrays, a callback sees only the items of the first. */
type FullerFirst<Member, Type> = keyof ItemOf<Member> extends keyof ItemOf<Type>
  ? Type & Member
  : Member & Type;

/** `true` if a `shape` in `Type` has a field that `Member` lacks. It looks three levels deep, so that a recursive one ends. */
type LacksAField<Member, Type, Depth extends 0[] = []> = Depth['length'] extends 3
  ? never
  : Type extends readonly (infer Element)[]
    ? LacksAField<ItemOf<Member>, Element, [0, ...Depth]>
    : Type extends Record<string, unknown>
      ? LacksAt<Extract<Member, Type>, Type, Literals<keyof Type> & keyof Type, [0, ...Depth]>
      : never;

/** `true` if one of these keys is missing, or holds something that lacks a field. */
type LacksAt<Member, Type, Key extends keyof Type, Depth extends 0[]> = Member extends unknown
  ? Key extends Literals<keyof Member> & keyof Member
    ? LacksAField<Member[Key], Type[Key], Depth>
    : undefined extends Type[Key]
      ? true
      : never
  : never;
