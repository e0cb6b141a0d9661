import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { base } from './.vitepress/navigation.js';

// VitePress checks the pages that Markdown links to. This checks anchors, the navigation and llms.txt too.

const dist = path.join(import.meta.dirname, '.vitepress/dist');
const read = (file: string) => fs.readFileSync(path.join(dist, file), 'utf8');
const pages = fs
  .readdirSync(dist, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html') && file !== '404.html');

function isAlive(link: string, from: string) {
  const url = new URL(link, `https://site.test${base}${from}`);
  const file = url.pathname.slice(base.length).replace(/(^|\/)$/, '$1index.html');
  return (
    url.host === 'site.test' &&
    fs.existsSync(path.join(dist, file)) &&
    (!url.hash || url.hash.startsWith('#code=') || read(file).includes(`id="${url.hash.slice(1)}"`))
  );
}

test('every link and asset of the built site is its own, and is there', () => {
  const dead = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/ (?:href|src)="([^"]+)"/g), ([, link]) => link)
      .filter((link) => !isAlive(link, page))
      .map((link) => `${page}: ${link}`),
  );
  expect(pages.length).toBeGreaterThan(100);
  expect(dead).toEqual([]);
});

test('so is every link of llms.txt', () => {
  const links = Array.from(read('llms.txt').matchAll(/\]\((.+?)\)/g), ([, link]) => link);
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !isAlive(link, ''))).toEqual([]);
});

test('so is every section to which the search sends an error', () => {
  const source = fs.readFileSync(path.join(import.meta.dirname, '.vitepress/search-terms.ts'), 'utf8');
  const headings = Array.from(source.matchAll(/\/,\s+'(\w+-[\w-]+)',?\s*\]/g), ([, heading]) => heading);
  const manual = pages
    .filter((page) => page.startsWith('recipes'))
    .map(read)
    .join();
  expect(headings.length).toBeGreaterThan(5);
  expect(headings.filter((id) => !manual.includes(`id="${id}"`))).toEqual([]);
});
