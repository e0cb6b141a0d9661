import { expect, test } from 'vitest';
import { eventually, visitor } from './page.js';

const current = visitor();

test('the home page shows a real error, and a type on hover, without loading the playground', async () => {
  const { page, requests, visit } = current();
  await visit('');
  expect(await page.locator('.twoslash-error-line').innerText()).toMatch(/^TS2532: .*possibly 'undefined'/);
  await page
    .locator('.pair .twoslash')
    .last()
    .locator('.twoslash-hover', { hasText: /^users$/ })
    .first()
    .hover();
  await eventually(() => page.locator('.v-popper__popper--shown').innerText()).toContain('name: string');
  expect(requests.filter((url) => /worker|chunks\/playground/.test(url))).toEqual([]);
});

test('an API page has its options, and the real signature with its types linked', async () => {
  const { page, visit } = current();
  await visit('api/record-from-array/keyBy.html');
  const text = await page.locator('main').innerText();
  for (const part of ['options?: SingleOptions', 'since 0.1.0', 'nullPrototype', 'onDuplicate', 'toRecord'])
    expect(text).toContain(part);
  expect(await page.locator('#parameters + table td:first-child').allInnerTexts()).toEqual([
    'items',
    'key',
    'options?',
  ]);
  expect(await page.locator('pre a', { hasText: 'RecordFrom' }).getAttribute('href')).toContain(
    '/types/RecordFrom.html',
  );

  await visit('api/record-from-array/mapValues.html');
  expect(await page.locator('#options + table td:first-child').allInnerTexts()).toEqual(['skipUndefined']);

  await visit('api/record-from-array/toMap.html');
  expect(await page.locator('main').innerText()).toContain('since 0.2.0');

  await visit('api/exact-map/types/ExactMap.html');
  expect(await page.locator('td:first-child').allInnerTexts()).toEqual(
    expect.arrayContaining(['set(key, value)', 'delete(key)', 'size']),
  );
});

test.each([390, 1280])('at %i px, "Get started" is in the first screen', async (width) => {
  const { page, visit } = current();
  await page.setViewportSize({ width, height: 660 });
  await visit('');
  expect((await page.getByRole('link', { name: 'Get started' }).boundingBox())?.y).toBeLessThan(500);
});

test.each([
  'versions.html',
  'guide/getting-started.html',
  'limits.html',
  'api/exact-map/types/ExactMap.html',
])('on a phone, no table of %s is clipped', async (link) => {
  const { page, visit } = current();
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(link);
  const clipped = await page
    .locator('table, td')
    .evaluateAll((boxes) =>
      boxes.map((box) => box.scrollWidth > box.clientWidth + 1 || box.getBoundingClientRect().right > 390),
    );
  expect(new Set(clipped)).toEqual(new Set([false]));
});

test.each(['', 'recipes/narrowing.html', 'api/guards/hasProp.html', 'comparison.html', 'playground.html'])(
  '/%s fits a phone',
  async (link) => {
    const { page, visit } = current();
    await page.setViewportSize({ width: 375, height: 700 });
    await visit(link);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  },
);
