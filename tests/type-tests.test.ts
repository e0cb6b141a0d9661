import { expect, test } from 'vitest';
import { tsc, versions, type Version } from '@exactkit/compilers';

// Compiles every `*.test-d.ts` against the built declarations, without `skipLibCheck`.

const runs: [Version, string][] = [
  ...versions.map((version): [Version, string] => [version, '--strict']),
  ['5.9', '--exactOptionalPropertyTypes --noUncheckedIndexedAccess'],
  ['6.0', '--lib es2020'],
  ['6.0', '--lib esnext'],
];

test.each(runs)('the type tests compile on TypeScript %s with %s', async (version, flags) => {
  const outcome = await tsc(version, ['--project', 'tests/tsconfig.type-tests.json', ...flags.split(' ')]);
  expect(outcome).toEqual({ ok: true, output: '' });
});
