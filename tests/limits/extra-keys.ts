import { keysOf } from '@exactkit/record-from-array';

const user = { id: 1, password: 'secret' };
const visible: { id: number } = user;

const keys: 'id'[] = keysOf(visible);
keys; // => ['id', 'password']
