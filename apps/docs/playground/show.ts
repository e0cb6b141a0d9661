/** A value as text, much as a console shows it. */
export function show(value: unknown, ancestors: unknown[] = []): string {
  if (typeof value === 'string') return ancestors.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === 'bigint') return `${String(value)}n`;
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (value instanceof Error || value instanceof Date || value instanceof RegExp) return String(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (ancestors.includes(value)) return '[circular]';
  if (ancestors.length > 5) return '…';

  const inner = (part: unknown): string => show(part, [...ancestors, value]);
  const braces = (parts: string[]): string => (parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}');
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (value instanceof Set) return `Set ${braces([...value].map(inner))}`;
  if (value instanceof Map) return `Map ${braces([...value].map((entry) => entry.map(inner).join(' => ')))}`;
  return braces(Object.entries(value).map(([key, part]) => `${key}: ${inner(part)}`));
}
