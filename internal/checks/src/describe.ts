import { oneLine } from './one-line.js';

/**
 * A value as one short line for an error message. Messages go into logs, so it shows a primitive, and of an object only
 * its class, its keys or length, and its tag. It never throws.
 */
export function describe(value: unknown): string {
  try {
    if (typeof value === 'string') return oneLine(JSON.stringify(value.slice(0, 160)));
    if (typeof value === 'function') return oneLine(`function ${value.name}`.trim());
    if (typeof value === 'object' && value) return oneLine(describeObject(value as Fields));
    return oneLine(String(value) + (typeof value === 'bigint' ? 'n' : ''));
  } catch {
    // A getter or a proxy refused to be read: the kind of value will do.
    return typeof value;
  }
}

/** Any object, as `describe` reads it. */
type Fields = Record<string, unknown> & { length: number };

/** The usual names of the field that tells the members of a union apart. */
const TAG = /^(kind|type|_?tag|__typename)$/;

function describeObject(object: Fields): string {
  const { name = 'Object' } = (Reflect.getPrototypeOf(object)?.constructor ?? {}) as { name?: string };
  if (name === 'Date') return `Date ${new Date(Date.prototype.getTime.call(object)).toJSON()}`;
  // Listing the keys of a list would take time for each of its items.
  if (Array.isArray(object) || ArrayBuffer.isView(object) || name === 'String')
    return `${name}(${object.length})`;

  // The tag goes first, so that it is never cut.
  const fields: string[] = [];
  for (const key of Object.keys(object)) {
    if (TAG.test(key) && Object(object[key]) !== object[key])
      fields.unshift(`${key}: ${describe(object[key])}`);
    else if (fields.length < 30) fields.push(key);
  }
  return `${name === 'Object' ? '' : `${name} `}{${fields.join(', ')}}`;
}
