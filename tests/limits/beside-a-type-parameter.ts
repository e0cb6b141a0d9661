import { isObject } from '@exactkit/guards';

type Pet = { lives: 9 } | { breed: string };
type Tag = { label: string };

const labelOf = <Own extends Pet>(value: Own | Tag): string =>
  isObject(value) ? value.label : '';
labelOf({ lives: 9 }); // => undefined
