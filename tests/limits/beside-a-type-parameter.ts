import { isPresent } from '@exactkit/guards';

type Pet = { lives: 9 } | { breed: string };
type Tag = { label: string };

const labelOf = <Own extends Pet>(value: Own | Tag): string =>
  isPresent(value) ? value.label : '';
labelOf({ lives: 9 }); // => undefined
