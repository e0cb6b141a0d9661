import { isObject, isString, shape } from '@exactkit/guards';

type Pet = { lives: 9 } | { breed: string };
type Tag = { label: string };

const labelOf = <Own extends Pet>(value: Own | Tag): string =>
  isObject(value) ? value.label : '';
labelOf({ lives: 9 }); // => undefined

const isTitled = shape({ title: isString });
const pagesOf = <Own extends { title: string | null }>(
  value: Own | { title: string; pages: number },
): number => (isTitled(value) ? value.pages : 0);
pagesOf({ title: 'Emma' }); // => undefined
