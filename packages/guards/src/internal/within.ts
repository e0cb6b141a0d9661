import type { Open } from '@exactkit/types';

/** Every kind of value that is not an object. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** `any` as `unknown`, so that no result is `any`. */
export type NotAny<Value> = unknown extends Value ? unknown : Value;

/** `First`, or `Second` if nothing is left of `First`. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** `Extract`, less its one fault: `number` is assignable to any member of a numeric enum. */
export type Within<Member, Target> = Member extends number
  ? `${number}` extends `${Member}`
    ? Extract<Member, Open<Target>>
    : Extract<Member, Target>
  : Extract<Member, Target>;

/** `Member` if it says nothing of its keys, as `object`, `{}` and `unknown` do. */
export type Keyless<Member> = [keyof Member, object] extends [never, Member] ? Member : never;

/** Any function. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it alone covers classes and `Function` itself
export type Callable = Function;

/** An object that is not declared a `Kind` is taken to be one only if no member of the `Whole` is. */
export type LastResort<Member, Whole, Kind, Result = Kind> = Member extends Primitive
  ? never
  : [Extract<Whole, Kind>] extends [never]
    ? Member & Result
    : never;

/** `Exclude` alone would let a member of a numeric enum take `number` with it. */
export type Without<Value, Sure> = Value extends unknown
  ? [Within<Value, Sure>] extends [never]
    ? Value
    : never
  : never;
