import type { IsGeneric } from '@exactkit/shared-types';
import type { GenericProperty } from './generic/by-constraint.js';
import type { KnownInput, PropertyOf } from './property-types.js';

/** What a guard on `Key` may be handed, whether or not `Value` is generic. */
export type GuardInput<Value, Key extends PropertyKey, Call> =
  IsGeneric<Value, Call> extends true
    ? PropertyOf<Value, Key> & GenericProperty<Value, Key>
    : KnownInput<Value, Key>;
