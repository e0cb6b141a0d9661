/** `text` as part of a log line: cut to `width` characters, with control characters and line breaks escaped. */
export function oneLine(text: string, width = 80): string {
  const characters = Array.from(
    text
      .slice(0, 2 * width + 1)
      .replace(/[\p{Cc}\u2028\u2029]/gu, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  return characters.slice(0, width).join('') + (characters.length > width ? '...' : '');
}
