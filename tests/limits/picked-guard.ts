import { withTag } from '@exactkit/guards';

type Pet = { kind: 'cat'; lives: number } | { kind: 'dog' };

const livesOf = (pet: Pet, wantsCats: boolean): number => {
  const isWanted = wantsCats
    ? withTag('kind', 'cat')
    : withTag('kind', 'dog');
  return isWanted(pet) ? pet.lives : 0;
};
livesOf({ kind: 'dog' }, false); // => undefined
