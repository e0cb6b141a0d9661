// A predicate keeps the members that fit it. Once one does, the compiler drops those that only overlap it, a type
// parameter among them.

declare function isSized(value: unknown): value is { length: number };

export const kept = <Item>(value: Item | string): string[] => (isSized(value) ? [value] : []);
