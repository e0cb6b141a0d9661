/**
 * A `[key, value]` pair for the keys that `Object.keys` may list and that `keyof Source` does not spell: the
 * reverse mappings of a numeric enum, and the numbers whose text is no `${number}`.
 */
// For `enum Level { Low, High }`, HiddenEntries<typeof Level> is ['0', 'Low'] | ['1', 'High'].
export type HiddenEntries<Source> = number extends keyof Source
  ? Source extends ArrayLike<unknown>
    ? never
    : ['NaN' | 'Infinity' | '-Infinity', Source[number & keyof Source]]
  : IsNumericEnum<Source> extends true
    ? ReverseEntries<Source, keyof Source>
    : never;

/** A numeric enum has an index signature that `keyof` leaves out. An object literal passes for one of any type. */
type IsNumericEnum<Source> = Source extends { readonly [index: number]: string }
  ? Source extends { readonly [index: number]: never }
    ? false
    : [Extract<keyof Source, number | `${number}`>] extends [never]
      ? true
      : false
  : false;

/** The `value: name` pair of each numeric member. */
type ReverseEntries<Enum, Name extends keyof Enum> = Name extends unknown
  ? Enum[Name] extends infer Value extends number
    ? [`${Value}`, Name]
    : never
  : never;
