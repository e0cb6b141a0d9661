import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const run = (...extensions: string[]) =>
  execFileSync(process.execPath, ['--import', 'tsx', `${import.meta.dirname}/main.ts`, ...extensions], {
    encoding: 'utf8',
  });

test('reports on the data and answers the default look-ups', () => {
  const output = run();
  expect(output).toMatch(/^2522 media types/);
  expect(output).toContain('application/json is listed by IANA');
  expect(output).toContain('.json: application/json (IANA)');
  expect(output).toContain('.constructor: unknown');
});

test('answers for the extensions given', () => {
  expect(run('.PNG')).toMatch(/\n\n\.png: image\/png \(IANA\)\n$/);
});
