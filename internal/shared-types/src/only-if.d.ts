/**
 * The rest parameter of an overload that applies only if `Verdict` is `'true'`: no arguments, or one that cannot be
 * given. An overload that fails by its number of arguments stays out of the errors of the others, which keeps them
 * short. As an index, a generic verdict is judged by its constraint.
 */
export type OnlyIf<Verdict extends 'true' | 'false'> = { true: []; false: [never] }[Verdict];
