import fs from 'node:fs';
import path from 'node:path';
import { root } from '@exactkit/processes';
import { expect, test } from 'vitest';
import { currentPages } from './parts.js';

test.each([...currentPages()])('%s is up to date, or needs "pnpm run readmes"', (file, text) => {
  expect(fs.readFileSync(file, 'utf8')).toBe(text);
});

test('one setting switches every install line to the registry', () => {
  const pages = [...currentPages(true).values()].join('\n');
  expect(pages).toMatch(/^npm install -E @exactkit\/guards@\d+\.\d+\.\d+$/m);
  expect(pages).not.toMatch(/not on npm|\.tgz/);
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
