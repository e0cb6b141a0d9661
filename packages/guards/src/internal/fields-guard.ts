import { describe } from '@exactkit/checks';
import { explained, fault, faultAt, type Explained, type Mismatch } from './fault.js';
import type { Check } from './read-property.js';

export interface Field {
  key: PropertyKey;
  guard: Explained;
}

/** A guard for an object with these fields. */
export function fieldsGuard(fields: readonly Field[]): Check {
  return explained(
    (value) => {
      if (!hasFields(value)) return false;
      for (let index = 0; index < fields.length; index++) if (!passes(value, fields[index])) return false;
      return true;
    },
    (value) => (hasFields(value) && faultInFields(value, fields)) || fault('an object', describe(value)),
  );
}

function hasFields(value: unknown): value is object {
  try {
    return typeof value === 'object' ? value !== null && !Array.isArray(value) : typeof value === 'function';
  } catch {
    return false; // A revoked proxy.
  }
}

function passes(object: object, { key, guard }: Field): boolean {
  let held: unknown;
  // Read in place, which is faster than the shared `read`. What a guard itself throws is not caught.
  try {
    held = (object as Record<PropertyKey, unknown>)[key];
    if (held === undefined && !(key in object)) return 'optional' in guard;
  } catch {
    return false;
  }
  return guard(held);
}

/** The first field that fails. A tag goes before the others, since under a wrong tag they mean nothing. */
function faultInFields(object: object, fields: readonly Field[]): Mismatch | undefined {
  const tags = fields.filter(({ guard }) => guard.literal);
  const wrongTags = tags.filter((tag) => !passes(object, tag));
  const field = wrongTags.at(0) ?? fields.find((each) => !passes(object, each));
  const matched = tags.length - wrongTags.length;
  return field && { ...faultAt(object, field.key, field.guard), fit: matched - wrongTags.length };
}
