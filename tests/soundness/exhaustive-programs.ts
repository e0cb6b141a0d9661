import { compound, element, list } from './lists.js';
import type { Random } from './random.js';
import {
  expression,
  key,
  literalKeys,
  otherLiterals,
  prototypeKeys,
  sample,
  union,
  type Sample,
} from './samples.js';

export function exhaustiveProgram(random: Random): string {
  const members = random.some([...literalKeys, ...prototypeKeys, ...otherLiterals.slice(0, 4)], 1, 4);
  const whole = union(members);
  /** The members, now and then with one lost, repeated or blurred. */
  const nearly = (): Sample[] =>
    random.either(
      () => members,
      () => members,
      () => members.slice(1),
      () => [...members, random.pick(members)],
      () => [whole, ...members.slice(1)],
    );
  const options = random.pick(['', '', '{ allowRepeats: true }']);
  // What a list that compiled has promised is stated as a type, and then put to the test.
  const covers = (
    values: string,
  ): string => `const faults = checkCoverage([${whole.values.join(', ')}], ${values});
    probe(faults); probe(faults.missing as []); ${options ? '' : 'probe(faults.repeated as []);'}`;
  const handlers = (): string =>
    nearly()
      .map(
        ({ values }) =>
          `[${/^(true|false|null|undefined)$/.test(values[0]) ? `'${values[0]}'` : values[0]}]: (found) => { probe(found); return ${expression(random, key(random))}; }`,
      )
      .join(', ');
  const anEnum = (): string =>
    random.pick([
      'Word',
      'Level',
      'Suit',
      "given<Record<number, 'x'>>({ 1: 'x' })",
      'given<object>(Word)',
      'given<typeof Word | typeof Level>(Word)',
      `{ a: ${expression(random, random.pick([sample('1'), sample("'b'"), sample("'b' | 'd'", "'d'")]))}, 2: 'c' } as const`,
    ]);
  const tagged = (tag: Sample) => compound(random, [tag], (text) => `{ tag: ${text} }`);

  return random.either(
    () =>
      `const list = exhaustiveArray<${whole.type}>(${options})(${list(
        random,
        nearly().map((member) => element(random, member)),
        true,
      )}); probe(list); ${covers('list')}`,
    () =>
      `const list = exhaustiveArrayBy<{ tag: ${whole.type} }>(${options})('tag', ${list(random, nearly().map(tagged), true)}); probe(list); ${covers('list.map(({ tag }) => tag)')}`,
    () => `probe(match(${expression(random, whole)}, { ${handlers()} }));`,
    () =>
      `probe(match(given<unknown>(${random.pick([...whole.values, "'newer'"])}) as ${whole.type}, { ${handlers()} }, (other) => [other]));`,
    () =>
      `const value = ${expression(random, whole)}; ${nearly()
        .map(({ values }) => `if (value === ${values[0]}) probe(value); else`)
        .join(' ')} assertNever(value, 'left');`,
    () => `probe(fromEnum(${anEnum()}, (member, name) => [member, name] as const));`,
    () =>
      `probe(matchBy(${expression(random, random.pick([tagged(whole), union(members.map(tagged))]))}, 'tag', { ${handlers()} }));`,
    () => `probe(${random.pick(['enumKeys', 'enumValues'])}(${anEnum()}));`,
  );
}
