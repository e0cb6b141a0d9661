import { isMemberOf } from '@exactkit/guards';

const blocked = new Set(['ann']);
const isBlocked = (name: unknown) => isMemberOf(blocked, name);

export const allowedOf = (user: string | number): number | null =>
  isBlocked(user) ? null : user;
allowedOf('bo'); // => 'bo'
