/**
 * `Type` itself, hidden from inference until `Subject` is known. Use it in a result, where `NoInfer` would stay
 * wrapped around an object type and show in hovers.
 */
export type Uninferred<Type, Subject = Type> = [Type][Subject extends unknown ? 0 : never];
