import type { Primitive } from '@exactkit/shared-types';

/** An object that is not declared a `Kind` is taken to be one only if no member of the `Whole` is. */
// LastResort<Date, Date | 1[], readonly unknown[]> is never.
export type LastResort<Member, Whole, Kind, Result = Kind> = Member extends Primitive
  ? never
  : [Extract<Whole, Kind>] extends [never]
    ? Member & Result
    : never;
