import { expectTypeOf } from 'expect-type';
import { ensure, exactOptional, isNumber, isString, shape } from '@exactkit/guards';

// These hold with and without `exactOptionalPropertyTypes`.

interface Profile {
  id: number;
  nick?: string;
}
declare const json: unknown;
declare const stored: Profile | null;

export const isProfile = shape({ id: isNumber, nick: exactOptional(isString) });
export const inferred: Profile = ensure(json, isProfile);
export const declared: Profile = ensure(
  json,
  shape<Profile>({ id: isNumber, nick: exactOptional(isString) }),
);

// Without that option a `Profile` may hold `undefined`, which fails.
if (!isProfile(stored)) expectTypeOf(stored).toEqualTypeOf<Profile | null>();

// @ts-expect-error a required field cannot be absent
shape<Profile>({ id: exactOptional(isNumber), nick: exactOptional(isString) });
// @ts-expect-error the guard does not fit the field
shape<Profile>({ id: isNumber, nick: exactOptional(isNumber) });
