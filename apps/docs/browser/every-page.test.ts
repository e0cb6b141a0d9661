import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { visitor } from './page.js';

const current = visitor();

const pages = fs
  .readdirSync(path.join(import.meta.dirname, '../.vitepress/dist'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html') && file !== '404.html');

test('no example scrolls sideways at 1280 px', async () => {
  const { site } = current();
  // The pages come rendered, and load many times faster without their scripts.
  const page = await site.browser.newPage({
    viewport: { width: 1280, height: 800 },
    javaScriptEnabled: false,
  });
  const scrolling = [];
  for (const link of pages) {
    await page.goto(site.url + link);
    const scrolls = (blocks: Element[]) => blocks.some((block) => block.scrollWidth > block.clientWidth);
    if (await page.locator('main pre').evaluateAll(scrolls)) scrolling.push(link);
  }
  await page.close();
  expect(pages.length).toBeGreaterThan(100);
  expect(scrolling).toEqual([]);
});

/** The pages of the reference come from one template, so one of each kind stands for them. */
const kinds = [
  'api/index.html',
  'api/record-from-array/keyBy.html',
  'api/exact-map/ExactKeyMap.html',
  'api/types/types/Exclusive.html',
];

test.each(['light', 'dark'] as const)(
  'axe finds no serious fault in the %s theme, and a main landmark',
  async (colorScheme) => {
    const { page, visit } = current();
    await page.emulateMedia({ colorScheme });
    const faults = [];
    for (const link of [...pages.filter((each) => !each.startsWith('api')), ...kinds]) {
      await visit(link);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
      const counted = violations.filter(
        ({ id, impact }) => impact === 'serious' || impact === 'critical' || id === 'landmark-one-main',
      );
      faults.push(
        ...counted.map(
          ({ id, nodes }) => `${link}: ${id} at ${nodes[0].html} ${nodes[0].failureSummary ?? ''}`,
        ),
      );
    }
    expect(faults).toEqual([]);
  },
);
