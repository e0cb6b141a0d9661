import type { Random } from './random.js';
import { expression, sample, union, type Sample } from './samples.js';

/** An element of a list: its type and values, and how it is written inline. */
export interface Element extends Sample {
  inline: string;
}

export const element = (random: Random, from: Sample): Element => ({
  ...from,
  inline: expression(random, from),
});

/** An element made of others, such as a pair. `format` writes its type and its value alike. */
export function compound(random: Random, parts: Sample[], format: (...texts: string[]) => string): Element {
  const value = (): string => format(...parts.map(({ values }) => random.pick(values)));
  return {
    ...sample(format(...parts.map(({ type }) => type)), value(), value()),
    inline: format(...parts.map((part) => expression(random, part))),
  };
}

export const pair = (random: Random, key: Sample, value: Sample): Element =>
  compound(random, [key, value], (left, right) => `[${left}, ${right}]`);

/** An expression for a list of these elements, in one of the forms that people have lists in. */
export function list(random: Random, elements: Element[], arraysOnly = false): string {
  const inline = `[${elements.map((each) => each.inline).join(', ')}]`;
  if (elements.length === 0 || random.chance(45)) return random.chance(70) ? inline : `${inline} as const`;

  const { type } = union(elements);
  const valuesOf = (some: Element[]): string => some.map(({ values }) => random.pick(values)).join(', ');
  const typesOf = (some: Element[]): string[] => some.map((each) => `(${each.type})`);
  const subset = valuesOf(elements.filter(() => random.chance(60)));
  const [head, last] = [elements.slice(0, -1), elements.slice(-1)];
  const maybeLast = valuesOf(random.pick([head, elements]));
  const arrays = [
    `given<(${type})[]>([${subset}])`,
    `given<readonly (${type})[]>([${subset}])`,
    `[${elements[0].inline}, ...given<(${type})[]>([${subset}])]`,
    `[...given<(${type})[]>([${subset}]), ${elements[0].inline}]`,
    `given<[${typesOf(elements).join(', ')}?]>([${maybeLast}])`,
    `given<[${[...typesOf(head), `...${typesOf(last)[0]}[]`].join(', ')}]>([${maybeLast}])`,
    `given<[${typesOf(head).join(', ')}] | [${typesOf(elements).join(', ')}]>([${maybeLast}])`,
    `given<[${typesOf(elements).join(', ')}] | [${typesOf(elements.toReversed()).join(', ')}]>([${valuesOf(elements.toReversed())}])`,
  ];
  return random.pick(
    arraysOnly ? arrays : [...arrays, `new Set<${type}>([${subset}])`, `generate<${type}>(${subset})`],
  );
}
