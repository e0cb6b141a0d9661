import type { Primitive } from '@exactkit/shared-types';

/** An object that is not declared a `Kind` is taken to be one only if no member of the `Whole` is. */
export type LastResort<Member, Whole, Kind, Result = Kind> = Member extends Primitive
  ? never
  : [Extract<Whole, Kind>] extends [never]
    ? Member & Result
    : never;
