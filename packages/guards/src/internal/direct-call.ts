import type { Eagerly, IsGeneric } from '@exactkit/shared-types';
import type { HasKnown } from './mixed-members.js';

// To read `pet.name`, the compiler puts the constraint in place of `Pet`, and a predicate that names `Pet` matches
// none of its members. A plain predicate would, but `filter` refuses one that is wider than its items. So a guard
// adds the plain one only when it is called directly, which is when the compiler infers a type for `this`.

/** Whether a guard is called directly on a generic `Value`, and not handed to `filter` or the like. */
export type IsDirectOnGeneric<Value, This, Call> =
  IsGeneric<Value, Call> extends true
    ? Eagerly<unknown extends This ? never : [true], Call> extends true
      ? true
      : false
    : false;

/** `Plain`, if a known member of `Value` is one. The compiler would otherwise keep that member alone. */
// For `isPresent(pet)` on `Pet | string` this is `{}`, and on `Pet | null` it is never.
export type PlainBesideKnown<Value, Plain, This, Call> =
  IsDirectOnGeneric<Value, This, Call> extends true
    ? HasKnown<Value, Plain, Call> extends true
      ? Plain
      : never
    : never;
