// To read a property of a type parameter, the compiler puts its union constraint in its place, and narrows that. A
// predicate that names the type parameter then matches no member, and rules none out.

type Cat = { lives: number };
type Dog = { breed: string };
declare function isOwnCat<Value>(value: Value): value is Value & Cat;
declare function isCat(value: unknown): value is Cat;

export const breedOf = <Pet extends Cat | Dog>(pet: Pet): string => (isCat(pet) ? '' : pet.breed);
// @ts-expect-error a cat is still there
export const lost = <Pet extends Cat | Dog>(pet: Pet): string => (isOwnCat(pet) ? '' : pet.breed);
