import type { NotAny, Primitive } from '@exactkit/shared-types';
import type { ItemOf, Literals } from '@exactkit/types';
import type { PropertyOf } from './property-types.js';

/**
 * How `Member` falls short of a `Shape` that it can be assigned to. It is `'undeclared'` if it lacks an optional field,
 * and `'unchecked'` if it may hold anything there, as `any`, `object` and `Record<string, unknown>` may. This looks three
 * levels deep, so that a recursive shape ends.
 */
// Gaps<{ id: 1 }, { id: 1; note?: string }> is 'undeclared', and Gaps<object, { note?: string }> is 'undeclared' | 'unchecked'.
export type Gaps<Member, Shape, Depth extends 0[] = []> = [NotAny<Member>] extends [Shape]
  ? Depth['length'] extends 3
    ? never
    : GapsInside<Member, Shape, [0, ...Depth]>
  : 'unchecked';

/** The gaps in the items of a list, or in the fields of an object. */
type GapsInside<Member, Shape, Depth extends 0[]> = Shape extends readonly (infer Element)[]
  ? Gaps<ItemOf<Extract<Member, Shape>>, Element, Depth>
  : Shape extends Record<string, unknown>
    ? GapsAt<Exclude<Extract<Member, Shape>, Primitive>, Shape, Literals<keyof Shape>, Depth>
    : never;

/** The gaps of each member, at each of these keys. */
type GapsAt<Member, Shape, Key, Depth extends 0[]> = Member extends unknown
  ? Key extends keyof Shape
    ? | (Key extends Literals<keyof Member> ? never : undefined extends Shape[Key] ? 'undeclared' : never)
      | Gaps<PropertyOf<Member, Key>, Shape[Key], Depth>
    : never
  : never;
