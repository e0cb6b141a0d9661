// `infer` reads a generic function with each type parameter at its constraint. A comparison with a function type
// instantiates it instead.

type Filled = <Item>(item: Item | null) => item is Item;
type Target = Filled extends (value: any) => value is infer Inferred ? Inferred : never;

export const seemsToPass: Target = null;
export const compared: Filled extends (value: string | null) => value is string ? true : false = true;
