import type { OrElse } from '@exactkit/shared-types';
import type { ItemOf } from '@exactkit/types';
import type { Gaps } from './shape-gaps.js';

/** A `Member` may fit `Type` without declaring its optional fields. They must be readable all the same. */
// WithFieldsOf<{ id: 1 }, { id: 1; note?: string }> is { id: 1 } & { id: 1; note?: string }.
export type WithFieldsOf<Member, Type> = Member extends object
  ? OrElse<Extended<Member, Type>, Member>
  : Member;

/** `Member` with each `Type` that it fits and that has a field which it lacks. */
type Extended<Member, Type> = Type extends unknown
  ? [Member] extends [Type]
    ? 'undeclared' extends Gaps<Member, Type>
      ? FullerFirst<Member, Type>
      : never
    : never
  : never;

/** The one whose items have more keys goes first (quirk: first-array-wins). */
type FullerFirst<Member, Type> = keyof ItemOf<Member> extends keyof ItemOf<Type>
  ? Type & Member
  : Member & Type;
