import * as guards from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

// Each guard on a type parameter, after the built-in check that it replaces. Both must compile.

const {
  hasDefined,
  hasOwn,
  hasPath,
  hasPresent,
  hasProp,
  hasTag,
  withDefined,
  withPresent,
  withProp,
  withTag,
} = guards;
const { anyOf, arrayOf, instanceOf, oneOf, optional, recordOf, shape, tupleOf } = guards;
const {
  isArray,
  isDefined,
  isError,
  isFunction,
  isJsonObject,
  isJsonValue,
  isNumber,
  isObject,
  isPresent,
  isString,
} = guards;
const { findMember, isKeyOf, isMemberOf, isNonEmpty, partition } = guards;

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
interface Profile {
  readonly id: string | number;
  photo?: string;
  pool?: { size?: number };
}

export function tags<Pet extends Animal, Kind extends Animal['kind']>(
  pet: Pet,
  maybe: Pet | null,
  pets: Pet[],
  kind: Kind,
  known: Animal[],
) {
  expectTypeOf(pet.kind === 'cat' ? pet.lives : pet.breed).toEqualTypeOf<number | string>();
  expectTypeOf(hasTag(pet, 'kind', 'cat') ? pet.lives : pet.breed).toEqualTypeOf<number | string>();
  expectTypeOf(maybe?.kind === 'cat' ? maybe.lives : maybe?.breed).toEqualTypeOf<
    number | string | undefined
  >();
  expectTypeOf(hasTag(maybe, 'kind', 'cat') ? maybe.lives : maybe?.breed).toEqualTypeOf<
    number | string | undefined
  >();
  if (hasTag(pet, 'kind', 'cat') && hasPresent(pet, 'chip'))
    expectTypeOf(pet.chip.length + pet.lives).toBeNumber();
  if (hasPresent(pet, 'chip') && hasTag(pet, 'kind', 'cat'))
    expectTypeOf(pet.chip.length + pet.lives).toBeNumber();
  if (hasTag(pet, 'kind', 'cat')) pets.push(pet);
  if (hasTag(pet, 'kind', kind)) pets.push(pet);
  const cats: Pet[] = pets.filter(withTag('kind', 'cat'));
  const chipped: number[] = pets
    .filter(withTag('kind', 'cat'))
    .filter(withPresent('chip'))
    .map((cat) => cat.chip.length + cat.lives);
  const ofKind: [Pet[], Animal[]] = [pets.filter(withTag('kind', kind)), known.filter(withTag('kind', kind))];
  // @ts-expect-error `kind` may be the other tag
  if (!hasTag(pet, 'kind', kind)) expectTypeOf(pet.breed);
  return [cats, chipped, ofKind];
}

const isCat = withTag('kind', 'cat');
export const stored = <Pet extends Animal>(pets: Pet[]): number[] =>
  pets.filter(isCat).map((cat) => cat.lives);

export function presence<Pet extends Animal, Person extends Profile, Value, Bag extends object>(
  pet: Pet,
  pets: Pet[],
  person: Person,
  value: Value,
  bags: Bag[],
) {
  expectTypeOf('lives' in pet ? pet.lives : pet.breed).toEqualTypeOf<number | string>();
  // As with `value is Pet & { lives: unknown }`, a key does not pick a member of the constraint. Only a tag does.
  if (hasProp(pet, 'lives')) expectTypeOf(pet.lives).toBeUnknown();
  pets.filter(withProp('chip', isString)).forEach((each) => each.chip.trim());
  if (hasProp(value, 'id', isDefined)) expectTypeOf(value.id).not.toBeUndefined();
  bags.filter(withProp('id', isDefined)).forEach((bag) => bag.id);
  // @ts-expect-error no such key
  hasPresent(person, 'phtoo');
  // @ts-expect-error no such key
  pets.filter(withPresent('chpi'));

  // What could be written still can.
  if ('photo' in person) person.photo = 'a.png';
  if (hasProp(person, 'photo')) person.photo = 'a.png';
  if (hasProp(value, 'extra')) value.extra = 1;
  if (hasProp(pet, 'lives')) pet.lives = 8;
  // @ts-expect-error present is not defined
  if (hasProp(person, 'id')) person.id.toFixed();
}

export function chains<Person extends Profile, Value>(
  person: Person,
  maybe: Person | undefined,
  value: Value,
): Person[] {
  if (maybe?.photo !== undefined) maybe.photo.trim();
  if (hasDefined(maybe, 'photo') && hasPresent(maybe, 'pool')) maybe.photo.repeat(maybe.pool.size ?? 0);
  if (person.pool?.size !== undefined) person.pool.size.toFixed();
  if (hasPath(person, ['pool', 'size']) && hasProp(person, 'id', isNumber))
    person.id.toFixed(person.pool.size);
  if (
    isObject(value) &&
    hasProp(value, 'a', isString) &&
    hasProp(value, 'b', isNumber) &&
    hasDefined(value, 'a')
  )
    value.a.repeat(value.b);
  return hasDefined(person, 'photo')
    ? [person]
    : [person].filter(withDefined('photo')).filter(withDefined('pool'));
}

export function ownGuards<Wide, Narrow extends Wide, Crate extends { load: Wide }>(
  crate: { load: Wide },
  generic: Crate,
  is: (load: Wide) => load is Narrow,
): Narrow[] {
  const loads: Narrow[] = [];
  if (is(crate.load)) loads.push(crate.load);
  if (hasProp(crate, 'load', is)) loads.push(crate.load);
  if (hasOwn(generic, 'load', is)) loads.push(generic.load);
  loads.push(...[crate].filter(withProp('load', is)).map((each) => each.load));
  loads.push(...[generic].filter(withProp('load', is)).map((each) => each.load));
  loads.push(...partition([crate.load], is)[0]);
  // @ts-expect-error the guard cannot take what an unknown property holds
  hasProp(generic, 'other', is);
  const { load } = crate;
  guards.assertIs(load, is);
  return [...loads, load];
}

export function kinds<Input extends string | string[] | (() => number), Value>(
  input: Input,
  value: Value,
  values: Value[],
) {
  if (!Array.isArray(input) && typeof input !== 'function') input.trim();
  if (!isArray(input) && !isFunction(input)) input.trim();
  if (isArray(input)) input.join();
  if (isFunction(input)) input().toFixed();
  if (isString(input)) input.trim();
  if (anyOf(isString, arrayOf(isString))(input)) input.slice(1);
  if (isDefined(value) && isPresent(value)) values.push(value);
  if (value instanceof Date) value.getTime();
  if (instanceOf(Date)(value)) values.push(value.getTime() ? value : value);
  if (isError(value) && hasProp(value, 'code', isString)) value.code.concat(value.message);
  if (isJsonValue(value) && isJsonObject(value)) Object.keys(value);
  if (shape({ id: isString, note: optional(isString) })(value)) values.push(value.id.trim() ? value : value);
  if (recordOf(isNumber)(value)) Object.values<number>(value);
  if (oneOf('a', 'b')(value)) value.trim();
  if (tupleOf(isString, isNumber)(value)) value[1].toFixed();
  values.filter(isError).forEach((error) => error.message.trim());
}

export function members<
  Key extends string,
  Table extends Record<Key, number>,
  List extends readonly string[],
>(keys: readonly Key[], table: Table, list: List, text: string) {
  const found: (Key | undefined)[] = [keys.find((key) => key === text), findMember(keys, text)];
  if (isMemberOf(keys, text)) found.push(text);
  if (isKeyOf(table, text)) expectTypeOf(table[text]);
  if (isNonEmpty(keys)) found.push(keys[0]);
  if (isNonEmpty(list)) list[0].trim();
  const halves: [Key[], Key[]] = partition(keys, (key) => key.length > 1);
  return [found, halves];
}

export function halves<Pet extends Animal, Item>(
  pets: Pet[],
  items: (Item | undefined)[],
): [Pet[], number[], Item[]] {
  const [cats, others] = partition(pets, withTag('kind', 'cat'));
  return [[...cats, ...others], cats.map((cat) => cat.lives), partition(items, isDefined)[0]];
}

// `Narrowed` as an annotation.
export class Booking<Guest> {
  guest?: Guest;
  end: Date | null = null;
  hasEnded(): this is guards.Narrowed<this, ['end'], {}> {
    return hasPresent(this, 'end');
  }
}
export const endOf = <Stay extends Booking<string>>(stay: Stay): number =>
  stay.hasEnded() ? stay.end.getTime() : 0;
export const titled = <Item>(item: Item): guards.Narrowed<Item, ['title'], string> | null =>
  hasProp(item, 'title', isString) ? item : null;
export const withChip = <Pet extends Animal>(pet: Pet): guards.Narrowed<Pet, ['chip'], {}> | null =>
  hasPresent(pet, 'chip') ? pet : null;
export const isFinite: guards.OneWayGuard<number> = <Value>(
  value: Value,
): value is guards.Narrowed<Value, [], number, never> => Number.isFinite(value);

// An inferred result is worked out when the type argument is known.
export const keep = <Value>(value: Value) => (hasProp(value, 'lives') ? value : null);
declare const animal: Animal;
expectTypeOf(keep(animal)).toEqualTypeOf<Cat | null>();

// An indexed type is as good as a type parameter.
export function indexed<
  Table extends Record<string, Profile>,
  Name extends keyof Table,
  Person extends Profile,
>(rows: Table[Name][], person: Person, isText: (id: Person['id']) => id is string) {
  const pictured: (Table[Name] & { photo: string })[] = rows.filter(withDefined('photo'));
  return hasProp(person, 'id', isText) ? person.id.trim() : pictured;
}

// A declaration file can name each result that is still generic.
export const loaded = <Wide, Narrow extends Wide>(
  crate: { load: Wide },
  is: (load: Wide) => load is Narrow,
) => (hasProp(crate, 'load', is) ? crate : null);
export const pictured = <Person extends Profile>(people: Person[]) => people.filter(withDefined('photo'));
export const thenable = <Value>(value: Value | Promise<Value>) => (hasProp(value, 'then') ? value : null);
export const failed = <Value>(value: Value) => (isError(value) ? value : null);
export const split = <Item>(items: Item[]) => partition(items, isString);
export const filled = <List extends readonly unknown[]>(list: List) => (isNonEmpty(list) ? list : null);
export const objectOr = <Value>(value: Value) => (isObject(value) ? value : null);
export const functionOr = <Value>(value: Value) => (isFunction(value) ? value : null);
export const arrayOr = <Value>(value: Value) => (isArray(value) ? value : null);
export const keyOr = <Table extends object>(table: Table, key: string) => (isKeyOf(table, key) ? key : null);
export const memberOr = <Member>(members: Set<Member>, value: unknown) =>
  isMemberOf(members, value) ? value : findMember(members, value);
export const built = <Item>(isItem: guards.Guard<Item>) =>
  [arrayOf(isItem), tupleOf(isItem), shape({ item: isItem })] as const;

// Arguments whose own types are conditional.
export function conditional<Row, Flag>(
  rows: Row[],
  key: Extract<keyof Row, string>,
  either: Flag extends true ? Animal : Profile,
  waited: Awaited<Row>,
): Row[] {
  // @ts-expect-error it may be a profile, which has no `breed`
  if (!hasProp(either, 'lives')) expectTypeOf(either.breed);
  if (hasProp(waited, 'id', isString)) waited.id.trim();
  return rows.filter(withDefined(key));
}

// A chain of checks does not multiply the members of a constraint, with a tag or without one.
type Row<Tag> = Tag extends unknown ? { tag: Tag; note?: string; size?: number; due?: Date } : never;
type Loose =
  { a?: string; x: 1 } | { a?: string; b?: 1; y: 1 } | { b?: 2 } | { a: string; c: 1 } | { d: 1 } | { b: 3 };
export function longChains<
  Tagged extends Row<1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>,
  Untagged extends Loose | undefined,
>(row: Tagged, loose: Untagged) {
  if (hasDefined(row, 'note') && hasDefined(row, 'size') && hasDefined(row, 'due')) row.size.toFixed();
  if (hasProp(loose, 'a', isString) && hasProp(loose, 'b') && hasProp(loose, 'c')) loose.a.trim();
}

type Keyed<Key> = Key extends string ? { [_ in Key]: 1 } & { a?: string; b?: number } : never;
type Wide = Keyed<`${'p' | 'q'}${1 | 2 | 3}`> | { c: 1 };
export function sixChecks<Value extends Wide>(value: Value): Value | string {
  if (!hasProp(value, 'a', isString) || !hasProp(value, 'b', isNumber)) return value;
  if (!hasProp(value, 'd') || !hasProp(value, 'e') || !hasProp(value, 'f')) return value;
  if (hasProp(value, 'g', isString)) return value.a.repeat(value.b) + value.g;
  // @ts-expect-error the check on `g` failed
  return value.g;
}

// An enum member is equal to its value, although the two intersect to `never`.
enum Word {
  Yes = 'yes',
  No = 'no',
}
export const agreeing = <Item>(items: Item[]) => partition(items, oneOf('yes'))[0];
expectTypeOf(agreeing<Word>([])).toEqualTypeOf<Word.Yes[]>();
export const asText = <Item>(items: Item[]): (Item & 'yes')[] => partition(items, oneOf('yes'))[0];

export const chained = <Value>(value: Value) =>
  hasProp(value, 'a', isString) && hasProp(value, 'b') && hasProp(value, 'c', oneOf(1)) ? value : null;

export const defined = <Pet extends Animal>(pets: (Pet | undefined)[]) => pets.filter(isDefined);
expectTypeOf(defined<Cat>([])).toEqualTypeOf<Cat[]>();

// A method of a generic class says what it checked.
export class Slot<Item> {
  constructor(public item: Item | undefined) {}
  isFilled(): this is guards.Narrowed<this, ['item'], {} | null> {
    return hasDefined(this, 'item');
  }
}
export const itemOr = <Item>(slot: Slot<Item>, spare: Item): Item => (slot.isFilled() ? slot.item : spare);
// Inferring `Item` has the compiler compare two generic `Narrowed`, which must not stall it.
expectTypeOf(itemOr(new Slot<string>(undefined), 'spare')).toEqualTypeOf<string>();

export function withAGuardOnTheProperty<Item, Row extends { id?: string | number }>(
  items: Item[],
  rows: (Row | null)[],
) {
  expectTypeOf(items.filter(withProp('id', isString)).map((item) => item.id.length)).toEqualTypeOf<
    number[]
  >();
  const found: Row | undefined = rows.find(withProp('id', isNumber));
  const [kept] = guards.partition(items, withProp('at', instanceOf(Date)));
  // @ts-expect-error the guard takes only strings
  rows.filter(withProp('id', (id: string): id is 'a' => id === 'a'));
  return [found, items.some(withProp('id', isString)), kept.length];
}

export function withAKeyThatTheConstraintLacks<Row extends { id: string }>(row: Row): number {
  const hasNote = withDefined('note');
  return hasNote(row) ? row.id.length : 0;
}

export function writesANarrowedProperty<Item>(item: guards.Narrowed<Item, ['title'], string>): void {
  item.title = 'new';
  // @ts-expect-error it holds a string
  item.title = 1;
}

// eslint-disable-next-line @exactkit/no-inferred-predicate -- the inferred predicate is what the declaration must hold
export const inAGenericList = <List extends Iterable<string>>(list: List, text: string) =>
  guards.isMemberOf(list, text);
