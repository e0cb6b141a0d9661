import type { CallStage, IfKnown } from '@exactkit/shared-types';
import type { CertainElements, Missing } from '@exactkit/types';
import type { ProvedAt } from './generic/proved-at.js';
import type { Proved } from './generic/proved.js';
import type { Steps } from './steps.js';

/** `Value` with a `Target` under each of `Keys` that is certain. Any other key only makes bracket access safe. */
export type Having<Value, Keys extends Steps, Target, Sure, Constraint, Call, Own = unknown> = HavingTable<
  Value,
  Keys,
  Target,
  Sure,
  Constraint,
  Call,
  Own
>[CallStage<Call>];

/** `Having` at a call, and in the declaration (quirk: declared-variance). */
type HavingTable<
  in out Value,
  in out Keys extends Steps,
  in out Target,
  in out Sure,
  in out Constraint,
  in out Call,
  in out Own,
  in out Certain = IfKnown<CertainElements<Keys>, never, Call>,
> = {
  known: [Certain] extends [never]
    ? Proved<Value, [], {}, never, Call> &
        Indexable<IfKnown<StillUnreadable<Value, Keys[number]>, Keys[number], Call> & PropertyKey>
    : ProvedAt<Value, [Certain & PropertyKey], Target, IfAllCertain<Keys, Sure>, Constraint, Call, Own>;
  generic: never;
};

/** `Sure`, if every key is certain. Otherwise the check may fail at a key that no type names. */
// IfAllCertain<['a', string], 1> is never.
export type IfAllCertain<Keys extends Steps, Sure> = [Missing<Keys[number], Keys>] extends [never]
  ? Sure
  : never;

/** Can be read with any `Key`, and claims nothing of the result. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- it has keys once `Key` is known
type Indexable<Key extends PropertyKey> = { readonly [_ in Key]?: unknown } & {};

/** A record of string keys can be read with a number as it is, and `Indexable` would hide what it holds. */
type StillUnreadable<Value, Key> = unknown extends Value
  ? Key
  : string extends keyof Value
    ? Exclude<Key, number>
    : Key;
