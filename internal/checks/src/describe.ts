// Messages go into logs, so whatever one shows of a user's data comes from this file. Nothing here throws.
import { oneLine } from './one-line.js';

/** The usual names of the field that tells the members of a union apart. */
const TAG_FIELDS = ['kind', 'type', 'tag', '_tag', '__typename', 'status', 'state'];

/** A value at fault: only its kind, such as `a string`. An object shows its class, and its length or its tags. */
export function describe(value: unknown): string {
  if (value == null || typeof value === 'boolean' || Number.isNaN(value)) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  try {
    return oneLine(describeObject(value as Record<string, unknown>), 120);
  } catch {
    return 'an object'; // A getter or a proxy refused to be read.
  }
}

function describeObject(object: Record<string, unknown>): string {
  if (Array.isArray(object)) return `an array of length ${object.length}`;
  const type: unknown = Reflect.getPrototypeOf(object)?.constructor;
  const name = typeof type === 'function' ? type.name : '';
  const kind = name && name !== 'Object' ? `an instance of ${name}` : 'an object';
  const tags = TAG_FIELDS.flatMap((field) => {
    const tag = object[field];
    return tag === undefined || Object(tag) === tag ? [] : `${field} ${describeTag(tag)}`;
  });
  return tags.length ? `${kind} with ${tags.join(', ')}` : kind;
}

/** A tag, which is a word of the program and is shown as it is. */
export function describeTag(tag: unknown): string {
  if (Object(tag) === tag) return describe(tag);
  if (typeof tag === 'string') return oneLine(JSON.stringify(tag.slice(0, 160)));
  return oneLine(String(tag) + (typeof tag === 'bigint' ? 'n' : ''));
}

/** A key. A long one may be a token, so it shows only how it starts. */
export function describeKey(key: unknown): string {
  if (typeof key === 'symbol') return `Symbol(${describeKey(key.description ?? '')})`;
  if (typeof key === 'string' && key.length > 16)
    return `${describeTag(key.slice(0, 4))}... (${key.length} characters)`;
  try {
    return Date.prototype.toISOString.call(key);
  } catch {
    return describeTag(key); // It is no date, or an invalid one.
  }
}
