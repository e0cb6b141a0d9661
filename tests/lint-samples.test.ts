import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from '@exactkit/processes';
import exactkit from '@exactkit/eslint-plugin';
import { fencesIn } from '@exactkit/samples';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { lint, repaired } from './support/lint.js';

const read = (...parts: string[]) => fs.readFileSync(path.join(root, ...parts), 'utf8');
const rulesIn = (code: string) => [
  ...new Set(lint(code).map(({ ruleId }) => ruleId?.replace('@exactkit/', ''))),
];
const aboutHoles = (code: string) =>
  rulesIn(code).filter((rule) => rule === 'no-stale-proof' || rule === 'no-inferred-predicate');

test.each(Object.entries(exactkit.rules))('the page of %s shows what it reports and offers', (name, rule) => {
  const [reported, ...accepted] = fencesIn(read('apps/docs/pages/rules', `${name}.md`));
  expect(rulesIn(reported)).toEqual([name]);
  expect(accepted.flatMap(rulesIn)).toEqual([]);
  expect(repaired(reported)).toBe(rule.meta?.hasSuggestions ? accepted[0] : reported);
});

test('the limits that a rule is meant for are reported, and link to it', () => {
  const reported = fs
    .readdirSync(path.join(root, 'tests/limits'))
    .flatMap((file) => aboutHoles(read('tests/limits', file)).map((rule) => [file, rule]));
  expect(reported).toEqual([
    ['inferred-predicate.ts', 'no-inferred-predicate'],
    ['stepped-key.ts', 'no-stale-proof'],
    ['stored-condition.ts', 'no-stale-proof'],
  ]);
  const sections = read('apps/docs/pages/limits.md').split('\n### ');
  for (const [file, rule] of reported)
    expect(sections.find((section) => section.includes(`/${file}`))).toContain(`(./rules/${rule}.md)`);
});

test('no guide, recipe or example has such a hole', () => {
  const filesIn = (folder: string) =>
    fs.readdirSync(path.join(root, folder)).map((file) => read(folder, file));
  const samples = [
    ...['guide', 'recipes']
      .flatMap((folder) => filesIn(`apps/docs/pages/${folder}`))
      .flatMap((page) => fencesIn(page)),
    ...filesIn('apps/docs/playground/examples'),
    read('apps/example/src/main.ts'),
  ];
  expect(samples.length).toBeGreaterThan(50);
  expect(samples.filter((sample) => aboutHoles(sample).length > 0)).toEqual([]);
});

test('without type information, the error says how to turn it on', () => {
  const config = [{ languageOptions: { parser: tseslint.parser } }, exactkit.configs.recommended];
  expect(() => new Linter().verify('', config, 'main.ts')).toThrow(
    /needs type information[^]+projectService: true/,
  );
});

test('JavaScript files, which may have none, are left alone', () => {
  expect(new Linter().verify('let a;', [exactkit.configs.recommended], 'eslint.config.js')).toEqual([]);
});

test('a source for imports that is not ours gets a clear error', () => {
  const code = 'export const first = new Map([[1, [2]]]).get(1)![0];';
  expect(() => lint(code, { exactkit: { importFrom: 'exact-kit' } })).toThrow(
    `importFrom: expected '@exactkit' or 'exactkit', got "exact-kit"`,
  );
});

test('the configs hold six rules, eight, and none', () => {
  const { recommended, strict, disableTypeChecked } = exactkit.configs;
  const turnedOn = ({ rules = {} }: Linter.Config) =>
    Object.values(rules).filter((level) => level !== 'off').length;
  expect([recommended, strict].map(turnedOn)).toEqual([6, 8]);
  const config = [{ languageOptions: { parser: tseslint.parser } }, strict, disableTypeChecked];
  expect(new Linter().verify('let a!: 1;', config, 'main.ts')).toEqual([]);
});

test('require gives the plugin itself', () => {
  const required = createRequire(import.meta.url)('@exactkit/eslint-plugin') as typeof exactkit & {
    default: unknown;
  };
  expect(required.configs.strict.plugins?.['@exactkit']).toBe(required);
  expect(required.default).toBe(required);
});

test('a long file gets every fix, although only the first reports carry the import', () => {
  const reads = Array.from(
    { length: 200 },
    (_, index) => `export const size${index} = (lists: Map<1, 1[]>) => lists.get(1)!.length;`,
  );
  expect(lint(reads.join('\n')).filter(({ fix }) => fix).length).toBeLessThan(200);
  expect(repaired(reads.join('\n')).match(/getOrThrow\(/g)).toHaveLength(200);
});
