import type { CertainKey, Literals, Open, Spellings } from '@exactkit/types';
import type { MayHave, RequiredKeys } from './property-types.js';

/**
 * The members of `Value` that are worth a closer look for a `Target` of one field. It drops those that lack the field or
 * have another tag there, at little cost for each. In an application's unions that is nearly all of them.
 */
// Candidates<Dot | Bar, { kind: 'bar' }> is Bar, and Candidates<Dot | Bar, { length: unknown }> is Bar.
export type Candidates<Value, Target, Key = CertainKey<keyof Target> & RequiredKeys<Target>> = [Key] extends [
  never,
]
  ? Value
  : Key extends keyof Value & keyof Target
    ? Open<Target[Key]> extends never
      ? Exclude<Value, Record<Key, Exclude<Literals<Value[Key]>, Spellings<Target[Key]>>>>
      : Value
    : MayHave<Value, Key>;
