import { isString, shape } from '@exactkit/guards';

type Draft = { title: string | null };
type Book = { title: string; pages: number };
const isTitled = shape({ title: isString });

const pagesOf = <Own extends Draft>(value: Own | Book): number =>
  isTitled(value) ? value.pages : 0;
pagesOf({ title: 'Emma' }); // => undefined
