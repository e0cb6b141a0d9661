import type { Open } from './certain-key.js';

/**
 * `Extract`, less its one fault: `number` is assignable to any member of a numeric enum.
 *
 * @example
 * ```ts
 * enum Level { Low, High }
 *
 * const member: Within<number | 'a', Level | 'a'> = 'a';
 * ```
 */
export type Within<Member, Target> = Member extends number
  ? `${number}` extends `${Member}`
    ? Extract<Member, Open<Target>>
    : Extract<Member, Target>
  : Extract<Member, Target>;
