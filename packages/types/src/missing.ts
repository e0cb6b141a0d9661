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
  Open<Union> | Exclude<Literals<Union>, CertainElements<List>>;
