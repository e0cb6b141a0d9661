import { checkFunction, checkObject, checkOptions, wrongKind } from '@exactkit/checks';
import type { Callable, Stage } from '@exactkit/shared-types';
import type { PresentValue, WhileGeneric } from '@exactkit/types';
import { emptyDraft, finish, type Draft } from './internal/draft.js';
import { fieldsOf } from './internal/fields-of.js';
import type { OwnEntry, OwnKey } from './internal/own-entries.js';
import type { HalfOf, RealKeys } from './lookup.js';
import type { RecordFrom } from './record-from.js';

/**
 * Transforms each value of an object, and keeps its keys. A key stays optional or required, which `Object.fromEntries`
 * would forget.
 *
 * As with `?.`, an `undefined` passes through, so optional keys need no check.
 *
 * @param record - Any object but an array, a `Map`, a `Set` or a `Promise`. Its own enumerable keys are mapped, and
 * the getters of its class.
 * @param transform - Gives the new value, from a value and its key.
 * @param options - With `skipUndefined: false`, `transform` is handed `undefined` values too, as in lodash.
 * @returns A new record, with no prototype if `record` has none.
 *
 * @example
 * ```ts
 * const groups: { open: string[]; done?: string[] } = { open: ['a', 'b'] };
 *
 * mapValues(groups, (group) => group.length); // => { open: 2 }
 * ```
 */
export function mapValues<Source extends object, Result, Options extends [options?: ValueOptions] = []>(
  record: Source & NoCollection<Source>,
  transform: (
    value: MappedValue<Source, Skips<Options[0]>>,
    key: OwnKey<Source> | SymbolKey<Source>,
  ) => Result,
  ...options: Options
): MappedRecord<Source, Result, Skips<Options[0]>>;
export function mapValues(record: object, transform: unknown, options?: ValueOptions): unknown {
  const caller = { mapValues };
  checkObject(caller, record);
  if (isCollection(record)) throw wrongKind(caller, 'a record', record);
  checkFunction(caller, transform, 'the value');
  checkOptions(caller, options, { skipUndefined: [true, false] });
  const skips = options?.skipUndefined ?? true;
  const draft = emptyDraft();
  for (const key of fieldsOf(record)) {
    const value = (record as Draft)[key];
    draft[key] = value === undefined && skips ? value : transform(value, key);
  }
  return finish(draft, { nullPrototype: !Object.getPrototypeOf(record) });
}

/** The option `skipUndefined`. */
type ValueOptions = {
  /** Whether an `undefined` value is copied without a call of `transform`. By default it is. */
  readonly skipUndefined?: boolean | undefined;
};

/** Whether `value` is an array, a map, a set or a promise of any realm. What they hold is not in their properties. */
function isCollection(value: object): boolean {
  return (
    Array.isArray(value) ||
    /^.object ((Weak)?(Map|Set)|Promise).$/.test(Object.prototype.toString.call(value))
  );
}

/** Whether `undefined` is skipped under these options. It is `boolean` if they may say either. */
// Skips<{ skipUndefined?: false }> is boolean.
type Skips<Options> = Options extends { skipUndefined: false }
  ? false
  : Options extends { skipUndefined?: true | undefined } | undefined
    ? true
    : boolean;

/** `unknown`, or an error message for an array, a `Map`, a `Set` or a `Promise`. */
type NoCollection<Source> = {
  known: [
    Extract<
      Source,
      | readonly unknown[]
      | ReadonlySet<unknown>
      | ReadonlyMap<unknown, unknown>
      | WeakSet<object>
      | WeakMap<object, unknown>
      | Promise<unknown>
    >,
  ] extends [never]
    ? unknown
    : 'a record, and no array, Map, Set or Promise';
  generic: unknown;
}[Stage<Source>];

/** The symbols among the keys. Generic code is not held to them, as with `for…in`. */
type SymbolKey<Source> = {
  known: Source extends unknown ? RealKeys<Source> & symbol : never;
  generic: never;
}[Stage<Source>];

/** What the symbols among the keys hold. */
type SymbolValue<Source> = Source extends unknown
  ? [keyof Source & symbol] extends [never]
    ? never
    : Source[keyof Source & symbol]
  : never;

/** The type of the values that `transform` is called with. */
type MappedValue<Source, Skip> = {
  known: UnlessSkipped<OwnEntry<Source>[1] | SymbolValue<Source>, Skip>;
  generic: UnlessSkipped<Source[keyof Source], Skip>;
}[Stage<Source>];

/** `Value`, without `undefined` if that is skipped. */
type UnlessSkipped<Value, Skip> = Skip extends false
  ? Value
  : { known: Exclude<Value, undefined>; generic: Value & ({} | null) }[Stage<Value>];

/** `undefined` if `Value` may be. The table judges a type parameter by its constraint. */
type UndefinedIfPossible<Value> = { true: undefined; false: never }[Value extends unknown
  ? undefined extends Value
    ? 'true'
    : 'false'
  : never];

/** Each key of `Source`, as optional as it was. */
type SameKeys<Source, Result, Skip> = {
  -readonly [Key in keyof Source]:
    Result | (Skip extends true ? UndefinedIfPossible<PresentValue<Source, Key>> : never);
} & {};

/**
 * The object that `mapValues` returns: the keys of `Source`, each of which holds a `Result`. It is exported only so
 * that your declaration files can name it, so let its type arguments be inferred.
 *
 * @example
 * ```ts
 * export const sizesOf = <Lists extends Record<string, string[]>>(lists: Lists) =>
 *   mapValues(lists, (list) => list.length); // A `MappedRecord`.
 * ```
 */
export type MappedRecord<Source, Result, Skip> = [MappedMembers<Source, Result, Skip>] extends [
  infer Mapped extends WhileGeneric<Source, SameKeys<Source, Result, Skip>>,
]
  ? Mapped
  : // Never taken. An annotation on the result guides `Result` through it (quirk: inference-takes-both-branches).
    Record<PropertyKey, Result> & NoInfer<SameKeys<Source, Result, Skip>>;

/** `MappedRecord` for each member of `Source`. The `'hit'` half of a `Lookup` stands for both. */
type MappedMembers<Source, Result, Skip> = Source extends unknown
  ? HalfOf<Source> extends 'hit'
    ? RecordFrom<[RealKeys<Source>, SameKeys<Source, Result, Skip>[RealKeys<Source>]]>
    : HalfOf<Source> extends 'miss'
      ? never
      : SameKeys<Source extends Record<string, unknown> ? Source : WithOptionalMethods<Source>, Result, Skip>
  : never;

/** A function in a class or an interface may be an inherited method, which is not mapped. */
type WithOptionalMethods<Source> = Unlinked<
  Omit<Source, MethodKeys<Source>> & Partial<Pick<Source, MethodKeys<Source>>>
>;

/** The keys that hold functions. */
type MethodKeys<Source> = keyof { [Key in keyof Source as Source[Key] extends Callable ? Key : never]: 0 } &
  keyof Source;

/** The `as` renames nothing, but cuts the link to a class's field, whose old type a declaration file would copy. */
type Unlinked<Source> = { [Key in keyof Source as Key extends unknown ? Key : keyof Source]: Source[Key] };
