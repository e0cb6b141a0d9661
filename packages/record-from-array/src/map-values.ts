import { checkFunction, checkObject, checkOption, wrongKind } from '@exactkit/checks';
import type { Callable, Expecting, Hinted, IfKnown, IsGeneric, Stage } from '@exactkit/shared-types';
import type { PresentValue } from '@exactkit/types';
import { finish, put, type Draft } from './internal/draft.js';
import { fieldsOf } from './internal/fields-of.js';
import type { OwnEntry, OwnKey } from './internal/own-entries.js';

/**
 * A record with the same keys and new values. A key stays optional or required, where
 * `Object.fromEntries` would forget it. `undefined` passes through, as with `?.`, so optional keys need no check.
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
export function mapValues<
  Source extends object,
  Result,
  Skips extends boolean = true,
  Call = 'call',
  Given = unknown,
>(
  record: Source & NoCollection<Source>,
  transform: (
    value: MappedValue<Source, Skipping<Skips, Given, Call>, Call>,
    key: OwnKey<Source> | SymbolKey<Source>,
  ) => Result,
  options:
    | ((
        | {
            /** Whether an `undefined` value is copied without a call of `transform`. By default it is. */
            readonly skipUndefined?: Skips | undefined;
          }
        | undefined
      ) &
        Hinted<unknown, Given, Call>)
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- with `?`, no `undefined` would be inferred for `Given`
    | void,
): Expecting<
  IfKnown<
    MappedRecord<Source, Result, Skipping<Skips, Given, Call>>,
    SameKeys<Source, Result, Skipping<Skips, Given, Call>>,
    Call
  >,
  Result,
  Call
>;
export function mapValues(record: object, transform: unknown, given?: unknown): unknown {
  const options = given as { skipUndefined?: boolean } | undefined;
  checkObject({ mapValues }, record);
  if (isCollection(record)) throw wrongKind({ mapValues }, 'a record', record);
  checkFunction({ mapValues }, transform, 'the value');
  checkOption({ mapValues }, options, 'skipUndefined', [true, false]);
  const skips = options?.skipUndefined ?? true;
  const draft: Draft = {};
  for (const key of fieldsOf(record)) {
    const value = (record as Draft)[key];
    put(draft, key, value === undefined && skips ? value : transform(value, key));
  }
  return finish(draft, { nullPrototype: !Object.getPrototypeOf(record) });
}

/** Whether `value` is an array, a map, a set or a promise of any realm. What they hold is not in their properties. */
function isCollection(value: object): boolean {
  return (
    Array.isArray(value) ||
    /^.object ((Weak)?(Map|Set)|Promise).$/.test(Object.prototype.toString.call(value))
  );
}

/** `Skips`, and also the default if the `Given` options may lack it. */
// Skipping<false, { skipUndefined?: false }, Call> is boolean.
type Skipping<Skips, Given, Call> =
  unknown extends IfKnown<Given, unknown, Call>
    ? Skips
    : [Given] extends [{ skipUndefined: boolean }]
      ? Skips
      : Skips | true;

/** `unknown` if the argument is valid; otherwise the error message. */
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
  known: Source extends unknown ? keyof Source & symbol : never;
  generic: never;
}[Stage<Source>];

/** What the symbols among the keys hold. */
type SymbolValue<Source> = Source extends unknown
  ? [keyof Source & symbol] extends [never]
    ? never
    : Source[keyof Source & symbol]
  : never;

/** What `transform` may be handed. */
type MappedValue<
  Source,
  Skips,
  Call,
  Value = IsGeneric<Source, Call> extends true
    ? Source[keyof Source]
    : OwnEntry<Source>[1] | SymbolValue<Source>,
> = Skips extends false ? Value : WithoutUndefined<Value, Call>;

/** `Value` without `undefined`. */
type WithoutUndefined<Value, Call> =
  IsGeneric<Value, Call> extends true ? Value & ({} | null) : Exclude<Value, undefined>;

/** `undefined` if `Value` may be. The table judges a type parameter by its constraint. */
type UndefinedIfPossible<Value> = { true: undefined; false: never }[Value extends unknown
  ? undefined extends Value
    ? 'true'
    : 'false'
  : never];

/** Each key of `Source`, as optional as it was. */
type SameKeys<Source, Result, Skips> = {
  -readonly [Key in keyof Source]:
    Result | (Skips extends true ? UndefinedIfPossible<PresentValue<Source, Key>> : never);
} & {};

/** A function in a class or an interface may be an inherited method, which is not mapped. */
type MappedRecord<Source, Result, Skips> =
  Source extends Record<string, unknown>
    ? SameKeys<Source, Result, Skips>
    : SameKeys<
        Unlinked<Omit<Source, MethodKeys<Source>> & Partial<Pick<Source, MethodKeys<Source>>>>,
        Result,
        Skips
      >;

/** The keys that hold functions. */
type MethodKeys<Source> = keyof { [Key in keyof Source as Source[Key] extends Callable ? Key : never]: 0 } &
  keyof Source;

/** The `as` renames nothing, but cuts the link to a class's field, whose old type a declaration file would copy. */
type Unlinked<Source> = { [Key in keyof Source as Key extends unknown ? Key : keyof Source]: Source[Key] };
