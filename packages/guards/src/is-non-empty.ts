import type { IfKnown } from '@exactkit/shared-types';
import type { AtCall } from './internal/generic/at-call.js';
import { isIn } from './internal/read-property.js';
import { isArray } from './is-array.js';

/**
 * Whether an array has a first element. `length > 0` narrows nothing, and is true of `new Array(1)`.
 *
 * @param array - An array, readonly or not, or `null` or `undefined`.
 * @returns Whether index 0 is filled.
 *
 * @example
 * ```ts
 * const firstOf = (names: readonly [string, ...string[]]) => names[0];
 * const names: string[] = ['ann'];
 *
 * isNonEmpty(names) ? firstOf(names) : 'nobody'; // => 'ann'
 * ```
 */
export function isNonEmpty<List extends readonly unknown[] | null | undefined, Call = 'call'>(
  array: List,
): array is AtCall<Call, NonEmpty<List, Call>>;
export function isNonEmpty(array: unknown): boolean {
  return isArray(array) && isIn(array, 0);
}

/** The members that may have a first element, with one. `Object` is a predicate that leaves `any` as it is in both branches. */
type NonEmpty<List, Call> = IfKnown<
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- see above
  List extends readonly unknown[] ? (unknown extends List ? Object : WithFirst<List>) : never,
  List & readonly [ElementOf<List>, ...ElementOf<List>[]],
  Call
>;

/** `List[number]`, for a list that may be absent. */
type ElementOf<List> = NonNullable<List>[number & keyof NonNullable<List>];

/** A plain array becomes a plain tuple. Any other list keeps what else it has. */
type WithFirst<List extends readonly unknown[]> = List extends readonly []
  ? never
  : List extends readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
    ? List
    : readonly List[number][] extends List
      ? readonly [List[number], ...List[number][]]
      : List[number][] extends List
        ? [List[number], ...List[number][]]
        : List & readonly [List[0], ...List[number][]];
