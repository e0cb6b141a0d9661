import { expectTypeOf } from 'expect-type';
import { hasDefined } from '@exactkit/guards';

interface Profile {
  name: string;
  photo?: string;
  bio: string | null | undefined;
}
declare const profile: Profile;
declare const maybe: Profile | undefined;
declare const box: { value: 1 } | { value?: undefined } | { other: 2 };
declare const either: 'photo' | 'bio';
declare const some: ('photo' | 'bio')[];

if (hasDefined(profile, 'photo', 'bio'))
  expectTypeOf(profile).toExtend<{ photo: string; bio: string | null }>();
else expectTypeOf(profile).toEqualTypeOf<Profile>();
if (hasDefined(maybe, 'name')) expectTypeOf(maybe).toEqualTypeOf<Profile>();
else expectTypeOf(maybe).toBeUndefined();
if (hasDefined(box, 'value')) expectTypeOf(box).toEqualTypeOf<{ value: 1 }>();
else expectTypeOf(box).toEqualTypeOf<{ value?: undefined } | { other: 2 }>();

// Keys that are not certain prove nothing, and keep the false branch whole.
if (hasDefined(profile, either)) expectTypeOf(profile.photo).toEqualTypeOf<string | undefined>();
else expectTypeOf(profile).toEqualTypeOf<Profile>();
if (hasDefined(profile, ...some)) expectTypeOf(profile.photo).toEqualTypeOf<string | undefined>();
if (!hasDefined(profile, 'name', either)) expectTypeOf(profile).toEqualTypeOf<Profile>();
// @ts-expect-error misspelt key
hasDefined(profile, 'foto');

export const photoOf = <Person extends Profile>(person: Person): string =>
  hasDefined(person, 'photo') ? person.photo : person.name;
export const valueOf = <Value>(holder: { value?: Value }, fallback: Value): Value =>
  hasDefined(holder, 'value') ? holder.value : fallback;
