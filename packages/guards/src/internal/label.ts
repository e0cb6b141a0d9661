import { oneLine } from '@exactkit/checks';

/** What a failed check calls its value. A function is called now, and whatever else than a string it gives is thrown. */
export function labelText(label: unknown): string {
  const given = typeof label === 'function' ? (label as () => unknown)() : label;
  if (typeof given !== 'string') throw given;
  return oneLine(given, 200);
}
