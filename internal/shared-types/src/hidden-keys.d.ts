/**
 * The keys that `Object.keys` may list and that `keyof Source` does not spell: the reverse mappings of a numeric enum,
 * and the numbers whose text is no `${number}`.
 */
// For `enum Level { Low, High }`, HiddenKeys<typeof Level> is '0' | '1'.
export type HiddenKeys<Source> = number extends keyof Source
  ? Source extends ArrayLike<unknown>
    ? never
    : 'NaN' | 'Infinity' | '-Infinity'
  : `${Extract<ValuesIfEnum<Source>, number>}`;

/**
 * The members of a numeric enum, or `never`. Such an enum has an index signature that `keyof` leaves out. An object
 * literal passes for one with an index signature of any type.
 */
type ValuesIfEnum<Source> =
  Source extends Record<number, string>
    ? Source extends Record<number, never>
      ? never
      : Extract<keyof Source, number | `${number}`> extends never
        ? Source[keyof Source]
        : never
    : never;
