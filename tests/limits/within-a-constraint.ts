import { hasProp } from '@exactkit/guards';

interface Named {
  name: string;
}

const ownOnly = <Own extends Named>(value: Own | Named): Own[] =>
  hasProp(value, 'name') ? [value] : [];
ownOnly<Named & { id: 1 }>({ name: 'Ann' })[0]?.id; // => undefined
