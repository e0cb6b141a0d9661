/** The options that every reducer takes. */
export type RecordOptions = {
  /** Gives the result no prototype, so that a look-up by untrusted text such as `'constructor'` finds nothing. */
  readonly nullPrototype?: boolean | undefined;
};

/** The options of the reducers in which a key holds one item. */
export type SingleOptions = RecordOptions & {
  /** Which item a repeated key keeps, by default the `'last'`. `'throw'` gives a `RangeError`. */
  readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined;
};
