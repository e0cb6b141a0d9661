/** `Type`, hidden from inference until `Subject` is known: `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<Type, Subject = Type> = [Type][Subject extends unknown ? 0 : never];
