import { describe } from './describe.js';

/** The error for a value of the wrong kind. `where` reads on from the value: ` at index 3`. */
export function wrongKind(caller: string, expected: string, value: unknown, where = ''): TypeError {
  return TypeError(`${caller}: expected ${expected}, got ${describe(value)}${where}`);
}
