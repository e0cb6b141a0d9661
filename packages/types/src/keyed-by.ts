import type { Tagged } from './tagged.js';

/**
 * A record in which every key matches the `Key` field of the item under it. `Record<Item[Key], Item>` would allow any
 * item for any key.
 *
 * @example
 * ```ts
 * interface Plan { name: 'free' | 'team'; seats: number }
 *
 * const plans: KeyedBy<Plan, 'name'> = {
 *   free: { name: 'free', seats: 1 },
 *   team: { name: 'team', seats: 20 },
 * };
 * ```
 */
export type KeyedBy<Item extends { readonly [_ in Key]: PropertyKey }, Key extends keyof Item> = {
  [Pair in Tagged<Item, Key> as Extract<Pair[0], PropertyKey>]: Pair[1];
} & {};
