import { compound, element, list, pair } from './lists.js';
import type { Random } from './random.js';
import { anyType, expression, key, keyHiders, objectType, prototypeKeys, union } from './samples.js';

export const recordFromArrayProgram = (random: Random): string => `probe(${recordFromArrayCall(random)});`;

/** An expression whose value comes from the package. */
export function recordFromArrayCall(random: Random): string {
  const someKey = () => key(random, prototypeKeys);
  const item = () =>
    compound(
      random,
      [someKey(), someKey(), anyType(random, 0)],
      (k, j, v) => `{ k: ${k}, j: ${j}, v: ${v} }`,
    );
  const items = (): string => list(random, random.several(0, 3, item));
  const pairs = (): string =>
    list(
      random,
      random.several(0, 3, () => pair(random, someKey(), anyType(random, 0))),
    );
  const keys = (least: number, most: number, arraysOnly = false): string =>
    list(
      random,
      random.several(least, most, () => element(random, someKey())),
      arraysOnly,
    );
  const selector = (): string =>
    random.pick([
      "'k'",
      "'k'",
      "'j'",
      "given<'k' | 'j'>('j')",
      '(item) => item.k',
      '(_item, index) => index',
      "given<(() => 1) | (() => 'a')>(() => 'a' as const)",
      "given<'k' | (() => 1)>(() => 1 as const)",
    ]);
  const options = (): string =>
    random.pick([
      ", { onDuplicate: 'last' }",
      ", { onDuplicate: 'first' }",
      ", { onDuplicate: 'last', nullPrototype: false }",
    ]);
  const object = (): string =>
    expression(
      random,
      random.chance(25) ? random.pick(keyHiders) : union(random.several(1, 2, () => objectType(random, 0))),
    );

  return random.either(
    () => `keyBy(${items()}, ${selector()}${options()})`,
    () =>
      `toRecord(${items()}, ${selector()}, ${random.pick(["'v'", "'j'", '(item) => [item.v]'])}${options()})`,
    () => `fromEntries(${pairs()}${options()})`,
    () => `fromEntries(${pairs()}${options()})`,
    () => `fromKeys(${keys(0, 3)}, (name) => [name]${options()})`,
    () => {
      const columns = random.pick([
        "['x', 'y']",
        `[${expression(random, someKey())}, ${expression(random, someKey())}]`,
        "given<['x', 'y'] | ['y', 'x']>(['y', 'x'])",
      ]);
      return `(cause(new Set(${columns}.map(String)).size < 2), fromRows(${pairs()}, ${columns}${options()}))`;
    },
    () => `groupBy(${items()}, ${selector()})`,
    () => `countBy(${items()}, ${selector()})`,
    () => `reduceBy(${items()}, ${selector()}, (sum) => sum + 1, () => 0)`,
    () => {
      const [record, wanted] = [`fromKeys(${keys(1, 3)}, () => 0)`, keys(0, 2)];
      return `(cause([...given<Iterable<PropertyKey | undefined>>(${wanted})].some((key) => !Object.hasOwn(${record}, key ?? ''))), requireKeys(${record}, ${wanted}))`;
    },
    () => `${random.pick(['keysOf', 'entriesOf'])}(${object()})`,
    () => `[...groupToMap(${items()}, ${random.pick([selector(), "'v'"])})]`,
    () => `[...keyToMap(${items()}, ${random.pick([selector(), "'v'"])}, { onDuplicate: 'last' })]`,
    () =>
      `[...toMap(${items()}, ${selector()}, ${random.pick([selector(), "'v'"])}, { onDuplicate: 'first' })]`,
    () =>
      `mapValues(${random.pick([object(), object(), object(), 'new Timer()', 'new Map([[1, 1]])'])}, (value, name) => [value, name] as const${random.pick(['', ', { skipUndefined: false }', ', { skipUndefined: given<boolean>(false) }'])})`,
  );
}
