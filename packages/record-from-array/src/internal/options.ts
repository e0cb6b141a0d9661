/** The option `nullPrototype`. */
export type RecordOptions = {
  /**
   * By default the record has no prototype, so that a key such as `'constructor'` finds nothing. Pass `false` for an
   * ordinary object, which React Server Components, `deepStrictEqual` and `toStrictEqual` ask for.
   */
  readonly nullPrototype?: boolean | undefined;
};

/** The option `onDuplicate`. */
export type DuplicateOptions = {
  /**
   * What to do when a key comes again: keep the `'last'` value, keep the `'first'`, or always `'throw'` a `RangeError`.
   * By default it is a `RangeError` only if the two values differ.
   */
  readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined;
};

/** The options `onDuplicate` and `nullPrototype`. */
export type SingleOptions = RecordOptions & DuplicateOptions;

const nullPrototype = [true, false];
const onDuplicate = ['last', 'first', 'throw'];

/** The values that `RecordOptions` may have. */
export const recordChoices = { nullPrototype };

/** The values that `DuplicateOptions` may have. */
export const duplicateChoices = { onDuplicate };

/** The values that `SingleOptions` may have. */
export const singleChoices = { onDuplicate, nullPrototype };
