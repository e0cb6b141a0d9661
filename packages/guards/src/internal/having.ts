import type { Stage } from '@exactkit/shared-types';
import type { CertainElements, CertainKey, Missing, Uninferred } from '@exactkit/types';
import type { Narrowed } from '../narrowed.js';
import type { Steps } from './passing.js';

/** What a guard's predicate says of `Value`. One that `IsMixed` is judged member by member too. */
export type Proved<Value, Path extends Steps, Target, Sure, Mixed> =
  // Without the conditional, a hover would show this name in place of the members.
  [Uninferred<Mixed>] extends [unknown]
    ? | Narrowed<Value, Path, Target, Sure>
      | (Mixed extends true ? EachNarrowed<Value, Path, Target, Sure> : never)
    : never;

/** `Narrowed`, one member at a time. */
type EachNarrowed<Value, Path extends Steps, Target, Sure> = Value extends unknown
  ? Narrowed<Value, Path, Target, Sure>
  : never;

/** `Value` with a `Target` under `Key`. A key that is not one literal only makes bracket access safe. */
export type Having<Value, Key extends PropertyKey, Target, Sure, Mixed = false> = {
  known: [CertainKey<Key>] extends [never]
    ? Proved<Value, [], {}, never, Mixed> & Indexable<Key>
    : Proved<Value, [Key], Target, Sure, Mixed>;
  generic: Value & {} & Indexable<Key>;
}[Stage<Key>];

/** Can be read with any `Key`, and claims nothing of the result. */
type Indexable<Key extends PropertyKey> = { readonly [_ in Key]?: unknown };

/** `Value` with a `Target` under each of `Keys` that is certain. */
export type HavingAll<Value, Keys extends readonly PropertyKey[], Target, Mixed = false> = {
  known: [CertainElements<Keys>] extends [never]
    ? Proved<Value, [], {}, never, Mixed>
    : Proved<
        Value,
        [CertainElements<Keys> & PropertyKey],
        Target,
        [Missing<Keys[number], Keys>] extends [never] ? Target : never,
        Mixed
      >;
  generic: Value & {};
}[Stage<Keys[number]>];

/** `Value` with one of `Tags` under `Key`. */
export type HavingTag<
  Value,
  Key extends PropertyKey,
  Tags extends readonly unknown[],
  Mixed = false,
> = Having<Value, Key, Tags[number], CertainElements<Tags>, Mixed>;

/** Any value but `undefined`. */
export type Defined = {} | null;
