import { checkModule, versions } from '@exactkit/compilers';
import { describe, expect, test } from 'vitest';
import { importEverything } from './support/imports.js';

const members = Array.from({ length: 50 }, (_, index) => `'member${index}'`);
const few = members.slice(0, 3);

/** For a union of these members, each faulty call and what its error must say. */
function cases(all: string[]): [call: string, says: RegExp][] {
  const union = all.join(' | ');
  const short = all.filter((member) => member !== "'member1'");
  const long = [...all, "'member2'"];
  const each = (some: string[], write: (member: string) => string) => some.map(write).join(', ');
  const lists = [
    (some: string[]) => `exhaustiveArray<${union}>()([${some.join(', ')}]);`,
    (some: string[]) =>
      `exhaustiveArrayBy<{ id: ${union} }>()('id', [${each(some, (id) => `{ id: ${id} }`)}]);`,
    (some: string[]) => `totalMapOf<${union}, number>()([${each(some, (key) => `[${key}, 0]`)}]);`,
  ];
  const branches = [
    (some: string[]) =>
      `(value: ${union}) => match(value, { ${each(some, (key) => `${key}: (found) => found`)} });`,
    (some: string[]) =>
      `(value: { id: ${union} }) => matchBy(value, 'id', { ${each(some, (key) => `${key}: () => 0`)} });`,
  ];
  const proven = `const map = exactMap<Es<${all.map((key, index) => `[${key}, ${index}]`).join(' | ')}>>(); if (map.has('member1'))`;
  const voidsProof = /member1.*has\(\) proved this key present, so it cannot be removed here/s;
  return [
    ...[...lists, ...branches].map((call): [string, RegExp] => [call(short), /\{ missing: "member1"; \}/]),
    ...lists.map((call): [string, RegExp] => [call(long), /\{ repeated: "member2"; \}/]),
    ...branches.map((call): [string, RegExp] => [call([...all, "'extra'"]), /\{ unexpected: "extra"; \}/]),
    [lists[0](short.slice(1)), /\{ missing: "member0" \| "member1"; \}/],
    [lists[0]([...long, "'member1'"]), /\{ repeated: "member1" \| "member2"; \}/],
    [branches[0](short.slice(1)), /\{ missing: "member0" \| "member1"; \}/],
    [`{ ${proven} map.delete('member1'); }`, voidsProof],
    [`{ ${proven} map.clear(); }`, voidsProof],
  ];
}

const calls = [...cases(few), ...cases(members)];

describe.each(versions)('on TypeScript %s', (version) => {
  test('the error alone gives the cause, for 3 members and for 50', async () => {
    const source = importEverything + calls.map(([call]) => call).join('\n');
    const errors = (await checkModule(version, source, import.meta.dirname)).split(/\n(?=\S)/);
    const firstLine = importEverything.split('\n').length;
    for (const [index, [call, says]] of calls.entries()) {
      const own = errors.find((error) => error.startsWith(`main.ts(${firstLine + index},`));
      expect.soft(own, call.slice(0, 40)).toMatch(says);
    }
  });
});
