import type { CertainElements } from './certain-elements.js';
import type { Literals, Open } from './certain-key.js';

/**
 * The members of `Union` that `List` is not certain to hold, or `never` if it holds them all.
 *
 * @example
 * ```ts
 * const left: Missing<'top' | 'left' | 'rear', ['top', 'left']> = 'rear';
 * ```
 */
export type Missing<Union, List extends readonly unknown[]> =
  // Without the conditional, an error would print this name in place of the members.
  [Union] extends [unknown] ? Open<Union> | Exclude<Literals<Union>, CertainElements<List>> : never;
