import type { Callable, OrElse, Primitive } from '@exactkit/shared-types';
import type { Literals, Spellings } from '@exactkit/types';
import type { Always } from './always.js';
import type { FieldsOf, PropertyOf, RequiredKeys } from './property-types.js';

/**
 * The values that are both a `Value` and a `Target`. Unlike `Value & Target`, it drops the members that cannot be one,
 * and leaves a member as it is if it always is one.
 */
// Common<string | 1, 'a' | number> is 'a' | 1.
export type Common<Value, Target, Depth = 0> = unknown extends Target
  ? Value
  : Value extends unknown
    ? Always<Value, Target, Depth> extends never
      ? CommonPart<Value, Target, Depth>
      : Value
    : never;

/** `Common` for one `Member`, and each member of `Target` in turn. */
type CommonPart<Member, Target, Depth> = Target extends Primitive
  ? CommonPrimitive<Member, Target>
  : FieldsOf<Target, Depth> extends never
    ? CommonWhole<Member, Target>
    : Target extends readonly unknown[]
      ? CommonList<Member, CommonFields<Member, Target, Depth>>
      : // In an intersection, a field can be written if any part allows it. So where `Member` declares them, it decides.
        CommonFields<Member, keyof Target extends Literals<keyof Member> ? Readonly<Target> : Target, Depth> &
          Member;

/** Members of two enums may be equal, although their intersection is `never` (quirk: enum-meets-value). */
type CommonPrimitive<Member, Target> = Target extends Member
  ? Target
  : Member extends Spellings<Target> & (Target extends string ? string : number)
    ? Member
    : Extract<Member, Primitive> & Target;

/** For a `Target` such as a class. As with `in`, an object is taken to lack the keys that its type does not declare. */
type CommonWhole<Member, Target> = Target extends Member
  ? Literals<keyof Member> extends Literals<keyof Target>
    ? Target
    : Member & Target
  : RequiredKeys<Target> extends keyof Member
    ? Exclude<Member, Primitive> & Exclude<Target, Callable>
    : never;

/** The refined `List` goes first, so that its callbacks see the refined items (quirk: first-array-wins). */
type CommonList<Member, List> = List extends Member
  ? List
  : List & (never[] extends Member ? Member : Extract<Member, readonly unknown[]>);

/** `Target` with each field narrowed to what `Member` may hold there, or `never` if a required field can hold nothing. */
// CommonFields<{ a: 1 | 'x' }, { a: number }, 0> is { a: 1 }, and CommonFields<{ a: 1 }, { a: string }, 0> is never.
type CommonFields<Member, Target, Depth> = UnlessEmpty<{
  [Key in keyof Target]: Common<
    OrElse<PropertyOf<Member, Key>, Key extends RequiredKeys<Target> ? never : unknown>,
    Target[Key],
    [Depth]
  >;
}>;

/** `Fields`, unless one that it requires is `never`. */
type UnlessEmpty<Fields, Key = RequiredKeys<Fields>> = true extends (
  Key extends keyof Fields ? (Fields[Key] extends never ? true : never) : never
)
  ? never
  : Fields;
