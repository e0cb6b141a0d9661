/**
 * No arguments if `Verdict` is `'true'`; otherwise an argument that cannot be given, so that the overload is skipped.
 * An overload that fails by its number of arguments stays out of the errors of the others, which keeps them short. As
 * an index, a generic verdict is judged by its constraint.
 */
export type OnlyIf<Verdict extends 'true' | 'false'> = { true: []; false: [never] }[Verdict];
