import type { Explaining } from '@exactkit/shared-types';
import { describe } from './describe.js';
import { oneLine } from './one-line.js';

/** What `guard` accepts, in its own words or by its name. */
export function expectedBy({ expected, name }: Explaining): string {
  return oneLine(expected?.toString() ?? `a value that passes ${name || 'the guard'}`, 120);
}

/** The innermost part of a value that failed a guard. */
export interface Fault {
  /** The way to it, such as `.lines[1].qty`. A long one loses its middle. */
  path: string;
  found: unknown;
  /** Whether the property is absent, or cannot be read. */
  isMissing: boolean;
  guard: Explaining;
}

/** Follows `guard` into a value that failed it. */
export function faultIn(value: unknown, guard: Explaining): Fault {
  const fault = { path: '', found: value, isMissing: false, guard };
  for (let step; !fault.isMissing && typeof (step = fault.guard.findFault?.(fault.found)) === 'object';) {
    const { key, check } = step;
    const path =
      fault.path +
      (typeof key === 'string' && /^[a-z_$][\w$]{0,79}$/i.test(key) ? `.${key}` : `[${describe(key)}]`);
    fault.path = path.length > 190 ? `${path.slice(0, 90)}...${path.slice(-97)}` : path;
    fault.guard = check;
    const parent = Object(fault.found) as Record<PropertyKey, unknown>;
    try {
      fault.found = parent[key];
      fault.isMissing = fault.found === undefined && !(key in parent);
    } catch {
      fault.found = undefined;
      fault.isMissing = true;
    }
  }
  return fault;
}
