import fs from 'node:fs';
import { expect, test } from 'vitest';
import { currentReadmes } from './readmes.js';

test.each([...currentReadmes()])('%s has its install line, or needs "pnpm run readmes"', (file, text) => {
  expect(fs.readFileSync(file, 'utf8')).toBe(text);
});

test('the setting switches every README to the registry', () => {
  for (const text of currentReadmes(true).values()) {
    expect(text).toMatch(/^npm install( -D)? -E @exactkit\/[\w-]+@\d+\.\d+\.\d+$/m);
    expect(text).not.toMatch(/not on npm|\.tgz/);
  }
});
