/**
 * A value as one short line for an error message. It reads one level deep, so cycles and size do not
 * matter, and it never throws.
 */
export function describe(value: unknown, nested?: boolean): string {
  let text: string = typeof value;
  try {
    if (text === 'string') text = JSON.stringify(value);
    else if (text !== 'object' || !value) text = String(value) + (text === 'bigint' ? 'n' : '');
    else if (!nested) {
      const isList = Array.isArray(value);
      const parts = Object.keys(value)
        .slice(0, 30)
        .map((key) => (isList ? '' : key + ': ') + describe((value as Record<string, unknown>)[key], true))
        .join(', ');
      text = isList ? `[${parts}]` : `{${parts}}`;
    }
  } catch {
    // A getter or a proxy refused to be read: the kind of value will do.
  }
  return text.replace(/\s+/g, ' ').replace(/(.{80}).+/u, '$1...');
}
