import type { Open } from './certain-key.js';

/**
 * Like `Extract`, but `number` does not pass for a member of a numeric enum.
 *
 * @example
 * ```ts
 * enum Level { Low, High }
 *
 * const member: Within<number | 'a', Level | 'a'> = 'a';
 * ```
 */
export type Within<Member, Target> = Member extends number
  ? Extract<Member, `${number}` extends `${Member}` ? Open<Target> : Target>
  : Extract<Member, Target>;
