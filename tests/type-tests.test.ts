import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { testedVersions, tsc, type Version } from '@exactkit/compilers';

// Compiles every `*.test-d.ts` against the built declarations, without `skipLibCheck`. Then it compiles the
// declarations that this emitted, as a package that depends on the user's would.

const otherOptions: [Version, string][] = [
  ['5.9', '--exactOptionalPropertyTypes --noUncheckedIndexedAccess'],
  ['6.0', '--lib es2020'],
  ['6.0', '--lib esnext'],
];
const runs = testedVersions.flatMap((version): [Version, string][] => [
  [version, '--strict'],
  ...otherOptions.filter(([each]) => each === version),
]);

const passed = { ok: true, output: '' };
const folder = path.join(import.meta.dirname, 'temp/type-tests');

test.each(runs)('the type tests compile on TypeScript %s with %s', async (version, flags) => {
  fs.rmSync(folder, { recursive: true, force: true });
  const compile = (project: string) => tsc(version, ['--project', project, ...flags.split(' ')]);
  expect(await compile('tests/tsconfig.type-tests.json')).toEqual(passed);

  // A private type that is still generic is written out in full, and can stall the compiler that reads it.
  const oversized = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(folder, file)).size > 100_000);
  expect(oversized).toEqual([]);

  const emitted = { extends: '../../tsconfig.type-tests.json', include: ['**/*.d.ts'], exclude: [] };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(emitted));
  expect(await compile(folder)).toEqual(passed);
});
