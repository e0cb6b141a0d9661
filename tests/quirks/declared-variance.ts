// The compiler compares two uses of a generic type by their type arguments, and first measures how each one varies.
// For a type that names many others, that can take seconds. With `in out` it measures nothing.

type Measured<Item> = { readonly item: Item };
type Declared<in out Item> = { readonly item: Item };

export const measured = (box: Measured<1>): Measured<number> => box;
// @ts-expect-error only the declaration is consulted
export const declared = (box: Declared<1>): Declared<number> => box;
