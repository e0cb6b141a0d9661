import type { CallStage, IfKnown, IsGeneric, Stage } from '@exactkit/shared-types';
import type { Narrowed } from '../../narrowed.js';
import type { NarrowedMembers } from '../narrowed-members.js';
import type { Nested, Steps } from '../steps.js';
import type { IsBounded, KnownMembers } from './constraint.js';

// One rule serves every generic value: it stays itself, and gains the part that was checked.

/** The predicate of a guard: `Narrowed`, unless `Value` is generic. */
export type Proved<Value, Path extends Steps, Target, Sure, Call> = ProvedTable<
  Value,
  Path,
  Target,
  Sure,
  Call
>[CallStage<Call>];

/** `Proved` at a call, and in the declaration (quirk: declared-variance). */
type ProvedTable<in out Value, in out Path extends Steps, in out Target, in out Sure, in out Call> = {
  known: IsGeneric<Value, Call> extends true
    ? ProvedOfGeneric<Value, Path, Target, Sure, Call>
    : Narrowed<Value, Path, Target, Sure>;
  generic: Narrowed<Value, Path, Target, Sure>;
};

/**
 * The `Generic` members gain the checked part, unless that leaves nothing of them (quirk: enum-meets-value). The
 * `Known` ones, such as the promise in `Item | Promise<Item>`, narrow as usual.
 */
type ProvedOfGeneric<
  Value,
  Path extends Steps,
  Target,
  Sure,
  Call,
  Known = KnownMembers<Value, Call>,
  Generic = [Known] extends [never] ? Value : Exclude<Value, Known>,
> =
  IsBounded<Generic & Nested<Path, Target>, never, Call> extends infer IsLost
    ? | (Generic &
          AddedPart<
            Generic,
            Path,
            Target,
            Sure,
            IsLost extends true ? {} : Nested<Path, Target>
          >[Stage<Generic>])
      | IfKnown<NarrowedMembers<Known, Path, Target, Sure>, Narrowed<Known, Path, Target, Sure>, Call>
    : never;

/** While generic, this names no member of the constraint, so a chain of checks cannot multiply them. */
type AddedPart<in out Value, in out Path extends Steps, in out Target, in out Sure, in out Part> = {
  known: Narrowed<Value, Path, Target, Sure>;
  generic: Part;
};
