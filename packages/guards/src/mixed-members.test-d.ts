import {
  hasPresent,
  hasProp,
  hasTag,
  isArray,
  isDefined,
  isFunction,
  isObject,
  isPresent,
  isString,
  optional,
  shape,
} from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

// A type parameter beside a known member. The compiler is apt to keep only one of the two.

interface Cat {
  kind: 'cat';
  chip: string | null;
  lives: number;
}
interface Dog {
  kind: 'dog';
  chip: string | null;
  breed: string;
}
type Animal = Cat | Dog;

// Inside its constraint, a known member narrows as the type parameter does.

export function withinTheConstraint<Pet extends Animal>(pet: Pet | (Cat & { stray: true }), pets: Pet[]) {
  expectTypeOf(hasTag(pet, 'kind', 'cat') ? pet.lives : pet.breed).toEqualTypeOf<number | string>();
  // @ts-expect-error it may be the stray
  if (hasPresent(pet, 'chip')) pets.push(pet);
}

// Nor is the type parameter lost.
export function constrained<Pet extends Animal>(maybe: Pet | null, named: Pet | string | undefined) {
  if (isObject(maybe)) expectTypeOf(maybe.kind).toEqualTypeOf<'cat' | 'dog'>();
  const present: (Pet | string)[] = [...[named].filter(isPresent), ...[named].filter(isDefined)];
  return present;
}

export function kinds<Input extends string | number[] | (() => number)>(
  list: Input | string[],
  lazy: Input | (() => string),
) {
  // @ts-expect-error it may hold numbers
  if (isArray(list)) list[0].trim();
  // @ts-expect-error it may return a number
  if (isFunction(lazy)) lazy().trim();
}

export const overlapping = <Pet extends Animal>(value: Pet | { note: string; id: 1 }) =>
  shape({ note: optional(isString) })(value) ? [value] : [];
expectTypeOf<Extract<ReturnType<typeof overlapping<Dog>>[number], Dog>>().not.toBeNever();

// A type parameter that cannot pass is dropped.
export const toList = <Pet extends Animal>(pets: Pet | Pet[]): Pet[] => (isArray(pets) ? pets : [pets]);
export const resolve = <Pet extends Cat>(pet: Pet | (() => Pet)): Pet => (isFunction(pet) ? pet() : pet);

// `isDefined` adds no `null` that the constraint rules out, which a later guard would match in its place.
export function afterDefined<Pet extends Cat, Tags extends string[]>(
  pets: (Pet | undefined)[],
  tags: Tags | undefined,
) {
  const isNamed = (value: unknown): value is { name: string } => hasProp(value, 'name', isString);
  if (isDefined(tags) && isArray(tags)) tags.join();
  return pets.filter(isDefined).map((pet) => (isNamed(pet) ? pet.name.repeat(pet.lives) : ''));
}
export function keepsNull<Row, Field extends keyof Row>(cells: Row[Field][]): {}[] {
  // @ts-expect-error null is defined
  return cells.filter(isDefined);
}

// A key or a tag of the known member may be asked for, and a known member that cannot pass is dropped.
export function ofTheKnown<Value>(value: Value | Cat, lazy: Value | (() => Value), values: Value[]) {
  if (hasPresent(value, 'chip')) expectTypeOf(value.chip).not.toBeNull();
  if (hasTag(value, 'kind', 'cat')) value.kind.trim();
  if (hasProp(lazy, 'id')) values.push(lazy);
}
export const chipOf = <Name extends string>(pet: Name | Cat) => (hasPresent(pet, 'chip') ? pet.chip : '');
