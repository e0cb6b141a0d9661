// An argument is checked once before the callbacks in it have their parameters' types. Keys are inferred in that first
// check, and a type parameter for the whole argument only in the second.

declare function firstCheck<Names extends PropertyKey, Whole = unknown>(
  handlers: Record<Names, (value: string) => unknown> & (unknown extends Whole ? 'not inferred yet' : Whole),
): Names;

firstCheck({ plain: () => 1 });
// @ts-expect-error the first check fails, so there is no second
firstCheck({ late: (value) => value });
