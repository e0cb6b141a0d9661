/** Every kind of value that is not an object. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** `any` as `unknown`, so that no result is `any`. */
export type NotAny<Value> = unknown extends Value ? unknown : Value;

/** `Member` if it says nothing of its keys, as `object`, `{}` and `unknown` do. */
export type Keyless<Member> = [keyof Member, object] extends [never, Member] ? Member : never;

/** Any function. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it alone covers classes and `Function` itself
export type Callable = Function;
