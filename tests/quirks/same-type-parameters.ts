// A union of generic functions can be called only if their type parameters are the same, defaults and constraints too.

declare const one: <Value>(value: Value) => value is Value & string;
declare const other: <Value>(value: Value) => value is Value & number;
declare const longer: <Value, Extra = Value>(value: Value, extra?: Extra) => value is Value & boolean;

export const alike = (flag: boolean): boolean => (flag ? one : other)(1);
// @ts-expect-error no signature suits both
export const unlike = (flag: boolean): boolean => (flag ? one : longer)(1);
