/** Source text of `count` parts, each written from its index. */
export const each = (count: number, write: (index: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);
