import { hasProp } from '@exactkit/guards';

const unwrap = <Item>(value: Item | Promise<Item>): Item | null =>
  hasProp(value, 'then') ? value : null;

const count: number | null = unwrap<number>(Promise.resolve(1));
typeof count; // => 'object'
