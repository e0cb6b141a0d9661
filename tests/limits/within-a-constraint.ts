import { hasProp } from '@exactkit/guards';

type Named = { name: string };
type Guest = { name: string; guest: true };

const ownOnly = <Own extends Named>(value: Own | Guest): Own[] =>
  hasProp(value, 'name') ? [value] : [];
const [own] = ownOnly<Named & { id: 1 }>({ name: 'Ann', guest: true });
own.id; // => undefined
