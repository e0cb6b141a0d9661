import { expectTypeOf } from 'expect-type';
import { withPresent } from '@exactkit/guards';

declare const people: { team: string | null }[];

export const hasTeam = withPresent('team');
expectTypeOf(people.find(hasTeam)?.team).toEqualTypeOf<string | undefined>();
// @ts-expect-error misspelt key
people.filter(withPresent('taem'));
