import { expect, test } from 'vitest';
import { eventually, visitor } from './page.js';

const current = visitor();

/** Opens the first result for `query`, and gives the address of its section. */
async function firstResult(query: string) {
  const { page, visit, press } = current();
  await visit('');
  await press('Search');
  await page.getByRole('searchbox').fill(query);
  await page.locator('.VPLocalSearchBox .result').first().click();
  await page.waitForURL(/#/);
  return page.url();
}

test.each([
  ['possibly undefined after has', 'recipes/maps.html#get-is-possibly-undefined-after-has'],
  ["implicitly has an 'any' type", 'recipes/narrowing.html#element-implicitly-has-an-any-type'],
])('a search for %j leads to its recipe', async (query, link) => {
  expect(await firstResult(query)).toContain(link);
});

test.each([
  ['TS2532', /Object is possibly 'undefined'/],
  ['TS7053', /implicitly has an 'any' type/],
  ['TS2345', /is not assignable to parameter/],
  ['TS18048', /'.+' is possibly 'undefined'/],
])('a search for %s leads to a recipe that shows that error', async (code, text) => {
  const { pathname, hash } = new URL(await firstResult(code));
  expect(pathname).toContain('/recipes/');
  const error = current()
    .page.locator(`[id="${hash.slice(1)}"] ~ div .twoslash-error-line`)
    .first();
  expect(await error.innerText()).toMatch(text);
});

test('the home page shows a real error, and a type on hover, without loading the playground', async () => {
  const { page, requests, visit } = current();
  await visit('');
  expect(await page.locator('.twoslash-error-line').innerText()).toContain("possibly 'undefined'");
  await page
    .locator('.pair .twoslash')
    .last()
    .locator('.twoslash-hover', { hasText: /^tags$/ })
    .first()
    .hover();
  await eventually(() => page.locator('.v-popper__popper--shown').innerText()).toContain(
    'Map<string, string[]>',
  );
  expect(requests.filter((url) => /worker|chunks\/playground/.test(url))).toEqual([]);
});

test('an API page has its call form and its options, with the signature folded away', async () => {
  const { page, visit } = current();
  await visit('api/record-from-array/keyBy.html');
  const text = await page.locator('main').innerText();
  for (const part of ['keyBy(items, key, options?)', 'nullPrototype', 'onDuplicate', 'toRecord'])
    expect(text).toContain(part);
  expect(text).not.toContain('RecordFrom');

  await visit('api/exact-map/types/ExactMap.html');
  expect(await page.locator('td:first-child').allInnerTexts()).toEqual(
    expect.arrayContaining(['set(key, value)', 'delete(key)', 'size']),
  );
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
