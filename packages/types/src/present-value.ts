/**
 * What `Key` holds when it is there. An optional property may hold `undefined`, unless
 * `exactOptionalPropertyTypes` is on.
 *
 * @example
 * ```ts
 * const title: PresentValue<{ title?: string }, 'title'> = 'Notes';
 * ```
 */
export type PresentValue<Type, Key extends keyof Type> = { probe: undefined } extends { probe?: never }
  ? Type[Key]
  : Required<Type>[Key];
