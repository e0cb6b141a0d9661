// With names, the options keep an error short.

/** Options under which each member must be listed once. */
export type NoRepeats = {
  /** Whether a member may be listed more than once. By default it may not. */
  readonly allowRepeats?: false | undefined;
};

/** Options that may allow repeats. */
export type RepeatOptions = {
  /** Whether a member may be listed more than once. By default it may not. */
  readonly allowRepeats?: boolean | undefined;
};
