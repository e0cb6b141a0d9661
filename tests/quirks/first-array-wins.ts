// In an intersection of arrays, indexing gives the items of both, and a callback sees only the items of the first.

declare const first: string[] & (string | null)[];
declare const second: (string | null)[] & string[];

export const lengths: number[] = [second[0].length, ...first.map((word) => word.length)];
// @ts-expect-error the callback may be handed null
second.map((word) => word.length);
