/**
 * `Type`, hidden from inference until `Subject` is known. It is `NoInfer`, which TypeScript 5.0 lacks.
 *
 * @example
 * ```ts
 * declare function pick<Option extends string>(options: Option[], initial: Uninferred<Option>): Option;
 * ```
 */
export type Uninferred<Type, Subject = Type> = [Type][Subject extends unknown ? 0 : never];
