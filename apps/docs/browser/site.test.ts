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
  ['getting started', 'guide/getting-started.html'],
  ['lodash', 'from-lodash.html'],
  ['changelog guards', 'changelog/guards.html'],
  ['TS2345', 'recipes/#ts2345'],
  [
    "packages/billing/src/invoices/render-invoice.ts(88,21): error TS2345: Argument of type 'CustomerId | undefined' is not assignable to parameter of type 'CustomerId'.",
    'recipes/assertions.html#string-undefined-is-passed-for-a-string',
  ],
  [
    `Argument of type 'string' is not assignable to parameter of type '"eur" | "usd"'.ts(2345)`,
    'recipes/narrowing.html#includes-and-set-has-refuse-a-wider-value',
  ],
  [
    "apps/storefront/src/components/checkout/basket-summary.tsx:41:9 - error TS2532: Object is possibly 'undefined'.",
    'recipes/assertions.html#object-is-possibly-undefined',
  ],
  [
    "src/theme/palette.ts(7,10): error TS7053: Element implicitly has an 'any' type because expression of type 'string' can't be used to index type 'Palette'.",
    'recipes/narrowing.html#element-implicitly-has-an-any-type',
  ],
  [
    "services/shipping/src/carriers/track-parcel.ts(120,14): error TS18048: 'parcel.lastScan' is possibly 'undefined'.",
    'recipes/assertions.html#a-variable-or-a-field-is-possibly-undefined',
  ],
  [
    '  12:5  error  This asserts that the key is in the map. getOrThrow checks it, and names a key that is missing  @exactkit/no-map-assertion',
    'rules/no-map-assertion.html',
  ],
])('a search for %j opens %s first', async (query, link) => {
  expect(await firstResult(query)).toContain(link);
});

test('on a phone, a long hover is whole, and so is a table of members', async () => {
  const { page, visit } = current();
  const sticksOut = (boxes: Element[]) =>
    boxes.filter(
      (box) =>
        box.scrollWidth > box.clientWidth + 1 ||
        box.getBoundingClientRect().left < 0 ||
        box.getBoundingClientRect().right > 390,
    ).length;
  await page.setViewportSize({ width: 390, height: 800 });
  await visit('api/guards/hasProp.html');
  await page
    .locator('.twoslash-hover', { hasText: /^hasProp$/ })
    .nth(1)
    .click();
  const hover = page.locator('.v-popper__popper--shown .v-popper__inner');
  await eventually(() => hover.innerText()).toMatch(/key: "id", guard: .*value is/s);
  await eventually(() =>
    page
      .locator('.v-popper__popper--shown :is(.v-popper__inner, .twoslash-popup-code, pre)')
      .evaluateAll(sticksOut),
  ).toBe(0);

  await visit('api/exact-map/types/ExactMap.html');
  expect(await page.locator('table, td').evaluateAll(sticksOut)).toBe(0);
});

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

test('an API page has its call form and its options, with the signature folded away', async () => {
  const { page, visit } = current();
  await visit('api/record-from-array/keyBy.html');
  const text = await page.locator('main').innerText();
  for (const part of ['Iterable<Item>', 'since 0.1.0', 'nullPrototype', 'onDuplicate', 'toRecord'])
    expect(text).toContain(part);
  expect(text).not.toContain('RecordFrom');

  await visit('api/record-from-array/toMap.html');
  expect(await page.locator('main').innerText()).toContain('since 0.2.0');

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
