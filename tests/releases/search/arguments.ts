import type { Random } from '../../soundness/random.js';

/** The types that the arguments are made of. */
export const prelude = `
import type * as ExactMap from '@exactkit/exact-map';
import type * as Guards from '@exactkit/guards';
import type * as Records from '@exactkit/record-from-array';
export interface Entity { id: string; kind: 'row'; note?: string | null; at: Date | string }
export type Pet = { kind: 'cat'; id: string; lives: number } | { kind: 'dog'; id: number; note?: string };
export type Role = 'admin' | 'guest';
export enum Color { Red = 'red', Blue = 'blue' }
export enum Rank { Low, High }
declare function logged<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Result;
declare function isEntity(value: unknown): value is Entity;
declare function nonNull<Item>(item: Item): item is NonNullable<Item>;
`;

/** The constraints of each sort of argument. */
const bounds = {
  object: ['Entity', 'Pet', 'object', '{ id?: string | number }', 'Record<string, unknown>', 'Entity | Pet'],
  key: ['string', 'Role', 'Color', 'Rank', 'string | number', 'PropertyKey'],
  list: ['readonly string[]', 'Role[]', "readonly ['admin', 'guest']", 'Iterable<string>', 'Set<Role>'],
  enum: [
    'typeof Color',
    'typeof Rank',
    'Record<string, string>',
    'Record<string, string | number>',
    '{ [Name in keyof T]: string | number }',
  ],
};

/** What a call needs its argument to be. */
export type Sort = keyof typeof bounds | 'any';

/** The type of an argument, in a function with these type parameters. */
export interface Argument {
  typeParameters: string;
  type: string;
  /** The constraint of `T`, or the type itself if it is concrete. */
  bound: string;
}

/** An argument of this sort: concrete, a bare or a constrained `T`, or a type that is made from one. */
export function argument(random: Random, sort: Sort): Argument {
  const bound = random.pick(
    bounds[sort === 'any' ? random.pick(['object', 'object', 'key', 'list'] as const) : sort],
  );
  const generic = (type: string): Argument => ({ typeParameters: `<T extends ${bound}>`, type, bound });
  if (random.chance(20) && !/\bT\b/.test(bound)) return { typeParameters: '', type: bound, bound };
  if (sort !== 'any' && random.chance(75)) return generic('T');
  const type = random.pick(['T', 'T', 'T', 'Partial<T>', 'T | null', 'T | undefined', 'T | string']);
  return random.chance(20) ? { typeParameters: '<T,>', type, bound: 'unknown' } : generic(type);
}
