import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { currentPages } from './page-parts.js';

const root = path.resolve(import.meta.dirname, '../..');

test.each([...currentPages()])('%s is up to date, or needs "pnpm run readmes"', (file, text) => {
  expect(fs.readFileSync(file, 'utf8')).toBe(text);
});

test('every page that the README links to is whole as a plain file', () => {
  const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8');
  const pages = Array.from(readme.matchAll(/\]\((apps\/docs\/.+?)\)/g), ([, link]) =>
    path.join(root, link),
  ).flatMap((link) =>
    link.endsWith('.md') ? link : fs.readdirSync(link).map((file) => path.join(link, file)),
  );
  expect(pages.length).toBeGreaterThan(15);
  expect(pages.filter((page) => /@include:|^<<< |^<[A-Z]/m.test(fs.readFileSync(page, 'utf8')))).toEqual([]);
});
