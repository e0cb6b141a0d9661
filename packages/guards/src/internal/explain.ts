import { describe, wrongKind } from '@exactkit/checks';
import { checkGuard } from './check-guard.js';
import type { Composite } from './composite.js';
import { absent, read } from './read-property.js';

/** Returns `value` if it passes `guard`, and otherwise throws an error that names `caller` and the first failure. */
export function passOrExplain(caller: string, value: unknown, guard: Composite, label: unknown): unknown {
  checkGuard(caller, guard);
  if (typeof label !== 'string') throw wrongKind(caller, 'a string', label, ' for the label');
  if (guard(value)) return value;
  throw new TypeError(`${caller}: ${explain(value, guard, label)}`);
}

/** What is wrong with a value that failed `guard`, and the path to it. A long path loses its middle. */
function explain(value: unknown, guard: Composite, path: string): string {
  const place = path.length > 200 ? `${path.slice(0, 100)}...${path.slice(-97)}` : path;
  if (value === absent) return `missing value at ${place}`;
  const fault = guard.findFault?.(value);
  if (typeof fault !== 'object')
    return `unexpected ${describe(value)} at ${place}${guard.expected ? `, expected ${guard.expected}` : ''}`;
  const { key, check } = fault;
  const step =
    typeof key === 'string' && /^[a-z_$][\w$]{0,79}$/i.test(key) ? `.${key}` : `[${describe(key)}]`;
  return explain(read(value, key), check, place + step);
}
