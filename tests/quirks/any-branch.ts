// A conditional type that is still generic is read as the union of its branches, less a branch that is `any`. It takes
// whatever suits the branch that is sure to be chosen. So it can be read as one type, and written as another.

type Bounded<Subject> = [Subject] extends [unknown] ? any : string;

export const read = <Item>(value: Bounded<Item>): string => value;
// @ts-expect-error it is read as a string, and not as `any`
export const misread = <Item>(value: Bounded<Item>): number => value;
export const written = <Item>(): Bounded<Item> => 1;
