import type { CertainElements } from './certain-elements.js';
import type { Literals } from './certain-key.js';

/**
 * The members of `Union` that `List` is not certain to hold, or `never` if it holds them all.
 *
 * @example
 * ```ts
 * const left: Missing<'top' | 'left' | 'rear', ['top', 'left']> = 'rear';
 * ```
 */
export type Missing<Union, List extends readonly unknown[]> = Uncovered<Union, CertainElements<List>>;

/** `Exclude` alone would let a member of a numeric enum cover `number`, which is assignable to it. */
type Uncovered<Member, Held> = Member extends unknown
  ? [Literals<Member>] extends [never]
    ? Member
    : Exclude<Member, Held>
  : never;
