import { keyBy } from '@exactkit/record-from-array';

const users: { id: string }[] = [];

const user: { id: string } = keyBy(users, 'id').ann;
user; // => undefined
