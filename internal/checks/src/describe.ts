/** The most characters of a value that a message shows. */
const width = 80;

/**
 * A value as one short line for an error message. It reads one level deep and only as far as it shows, so cycles and
 * size do not matter, and it never throws.
 */
export function describe(value: unknown, nested?: boolean): string {
  let text: string = typeof value;
  try {
    if (typeof value === 'string') text = JSON.stringify(value.slice(0, 2 * width));
    else if (text !== 'object' || !value) text = oneLine(value) + (text === 'bigint' ? 'n' : '');
    else text = describeObject(value as Fields, nested);
  } catch {
    // A getter or a proxy refused to be read: the kind of value will do.
  }
  const characters = Array.from(text);
  return characters.length > width ? characters.slice(0, width).join('') + '...' : text;
}

/** Any object, as `describe` reads it. */
type Fields = Record<PropertyKey, unknown> & { length: number };

/** An instance goes by its class. A date, a URL and an error have no fields to show, and say what they are themselves. */
function describeObject(object: Fields, nested?: boolean): string {
  const { name = '' } = (Reflect.getPrototypeOf(object)?.constructor ?? {}) as { name?: string };
  const kind = oneLine(name).replace(/^(Object|Array)$/, '');
  if (nested) return kind || 'object';
  if (/^(Date|URL)$/.test(kind)) return `${kind} ${oneLine((object as unknown as Date).toJSON())}`;
  if (typeof object.stack === 'string') return `${kind}: ${oneLine(object.message)}`;

  // Listing the keys of a list would take time for each of its items.
  const isList = Array.isArray(object) || ArrayBuffer.isView(object) || kind === 'String';
  const parts = isList
    ? Array.from({ length: Math.min(object.length, 30) }, (_, index) => describe(object[index], true))
    : Object.keys(object)
        .slice(0, 30)
        .map((key) => `${oneLine(key)}: ${describe(object[key], true)}`);
  return (kind && kind + ' ') + (isList ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`);
}

/** The start of a value's own string form, with its white space folded. */
function oneLine(value: unknown): string {
  return String(value)
    .slice(0, 2 * width)
    .replace(/\s+/g, ' ');
}
