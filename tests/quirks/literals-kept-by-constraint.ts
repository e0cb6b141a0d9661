// An inline literal is widened, unless the type expected for it has a literal of the same kind among its members.

declare function widened<Pairs extends readonly [{}, unknown][]>(pairs: Pairs): Pairs;
declare function kept<Pairs extends readonly [{} | null | undefined | '', unknown][]>(pairs: Pairs): Pairs;

const wide = widened([['a', 1]]);
const narrow = kept([['a', 1]]);
export const literal: 'a' = narrow[0][0];
// @ts-expect-error it is any string
export const lost: 'a' = wide[0][0];
