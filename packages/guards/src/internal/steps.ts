/** The steps to a value. A step that is a union stands for all of its keys at once. */
export type Steps = readonly PropertyKey[];

/** The least that a value with a `Target` at the end of `Path` is. */
// Nested<['a', 'b'], 1> is { a: { b: 1 } }.
export type Nested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { [_ in Keys]: Nested<Rest, Target> }
  : Target;

/** The same, for an intersection in which the other part says whether a property can be written. */
export type ReadonlyNested<Path extends Steps, Target> = Path extends readonly [
  infer Keys extends PropertyKey,
  ...infer Rest extends Steps,
]
  ? { readonly [_ in Keys]: ReadonlyNested<Rest, Target> }
  : Target;
