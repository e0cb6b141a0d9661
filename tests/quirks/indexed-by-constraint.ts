// A table that is indexed by a generic type is read and written at the constraint of that index. A conditional type that
// distributes over a type parameter is first worked out for the parameter's constraint.

type Entry<Item> = { word: string; other: number }[Item extends string ? 'word' : 'other'];

export const read = <Item extends string>(entry: Entry<Item>): string => entry;
export const written = <Key extends 'word'>(): { word: string; other: number }[Key] => 'a';
