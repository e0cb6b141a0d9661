import type { Open } from './certain-key.js';

/**
 * The members of `Member` that are assignable to `Target`, as with `Extract`. Unlike there, `number` does not count as
 * a member of a numeric enum.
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
