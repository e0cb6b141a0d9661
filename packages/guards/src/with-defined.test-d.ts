import { expectTypeOf } from 'expect-type';
import { withDefined } from '@exactkit/guards';

interface Profile {
  name: string;
  photo?: string;
}
declare const people: (Profile | { id: 1 } | null)[];
declare const profile: Profile;

export const hasPhoto = withDefined('photo');
expectTypeOf(people.filter(hasPhoto)).toExtend<{ name: string; photo: string }[]>();
expectTypeOf(people.filter(withDefined('id'))).toEqualTypeOf<{ id: 1 }[]>();
if (!hasPhoto(profile)) expectTypeOf(profile).toEqualTypeOf<Profile>();
export const photos = <Person extends Profile>(list: Person[]): string[] =>
  list.filter(withDefined('photo')).map((person) => person.photo);
// @ts-expect-error misspelt key
people.filter(withDefined('name', 'foto'));
