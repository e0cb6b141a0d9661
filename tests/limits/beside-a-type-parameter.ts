import { isPresent } from '@exactkit/guards';

type Pet = { name: string; lives: 9 } | { name: string; breed: string };

export const textOf = <Own extends Pet>(pet: Own | string): string =>
  isPresent(pet) ? pet : '';
typeof textOf({ name: 'Tom', lives: 9 }); // => 'object'
