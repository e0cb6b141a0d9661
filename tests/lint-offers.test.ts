import { describe, expect, test } from 'vitest';
import { lint, migrated, repaired } from './support/lint.js';

test.each([
  ['name!', 'It throws if the value is null or undefined.'],
  ['data as number', 'It throws if the value fails the check.'],
  ['new Map([[1, 2]]).get(1)!', 'It throws if the key is missing.'],
])('the suggestion for %s says that it throws', (assertion, effect) => {
  const [{ suggestions }] = lint(`export const read = (data: unknown, name?: string) => ${assertion};`);
  expect(suggestions?.[0].desc).toContain(effect);
});

describe('configs.migrate', () => {
  test('finishes a file of hundreds of assertions in one run', () => {
    const lines = Array.from(
      { length: 100 },
      (
        _,
        index,
      ) => `export const f${index} = (lists: Map<1, 1[]>, text: string | undefined, size: { s: 1 }) =>
  [lists.get(1)!.length, text!.length, Object.keys(size) as 's'[]];`,
    );
    const output = migrated(lines.join('\n'));
    expect(output).not.toMatch(/!| as /);
    expect(output.match(/^import .*/gm)).toEqual([
      "import { getOrThrow } from '@exactkit/exact-map';",
      "import { orThrow } from '@exactkit/guards';",
      "import { keysOf } from '@exactkit/record-from-array';",
    ]);
  });

  test('puts no check that throws on what toError gives', () => {
    const code = `export function run(log: (text: string) => void) {
  try { run(log); } catch (error) { log((error as Error).stack!); }
}`;
    expect(repaired(code)).toContain('log(toError(error).stack!);');
  });

  test('adds no throw, and imports nothing for what it leaves', () => {
    const code = `export const read = (sizes: Map<1, number>, data: unknown, name?: string) =>
  [sizes.get(1)! * 2, (data as Date).getTime, parseInt(name!)];`;
    expect(migrated(code)).toBe(code);
  });

  test('keeps the comments that turn off other rules', () => {
    const code = '// eslint-disable-next-line no-console\nconsole.log();\nexport {};';
    expect(migrated(code)).toBe(code);
  });

  test('passes the source text as the label, if the settings ask for it', () => {
    const code = `export const f = (users: Record<string, { bio?: string }>) => users["o'x"].bio!.length;`;
    const output = migrated(code, { exactkit: { labels: true } });
    expect(output).toContain(String.raw`orThrow(users["o'x"].bio, 'users["o\'x"].bio').length`);
    expect(migrated(code)).toContain(`orThrow(users["o'x"].bio).length`);
  });

  test('quotes none of its own rewrites in a label', () => {
    const code = `import { getOrThrow } from '@exactkit/exact-map';
import { orThrow } from '@exactkit/guards';
export const f = async (users: Map<1, { bio?: Promise<string | null> }>) =>
  (await orThrow(getOrThrow(users, 1).bio, 'bio').then())!.length;`;
    expect(migrated(code, { exactkit: { labels: true } })).toContain(", 'await users.get(1).bio.then()')");
  });

  test('writes no import of a package that is not installed, and the report names it', () => {
    const code = 'export const size = (text?: string) => text!.length;';
    const settings = { exactkit: { importFrom: 'exactkit' } };
    expect(lint(code, settings)[0].message).toMatch(/ Install exactkit first\.$/);
    expect(lint(code)[0].message).not.toContain('Install');
    expect(migrated(code, settings)).toBe(code);
  });
});
