import { expect, test } from 'vitest';
import { visitor } from './page.js';

const current = visitor();

/** The address of each result for `query`, in order. */
async function results(query: string) {
  const { page, visit, press } = current();
  await visit('');
  await press('Search');
  await page.getByRole('searchbox').fill(query);
  const found = page.locator('.VPLocalSearchBox .result');
  await found.first().waitFor();
  return found.evaluateAll((links) => links.map((link) => link.getAttribute('href') ?? ''));
}

test.each([
  ['possibly undefined after has', 'recipes/maps.html#get-is-possibly-undefined-after-has'],
  ['getting started', 'guide/getting-started.html'],
  ['map.get(key)!', 'recipes/maps.html#map-get-key'],
  [
    "Argument of type 'unknown' is not assignable to parameter of type 'string'.",
    '#unknown-is-passed-for-a-string',
  ],
  [
    "a.ts(1,1): error TS2345: Argument of type '(User | undefined)[]' is not assignable to parameter of type 'User[]'.",
    '#remove-undefined-from-an-array',
  ],
  [
    'This asserts that the value is neither null nor undefined. Check that with orThrow, or handle its absence.',
    'rules/no-nullish-assertion',
  ],
  ['lodash', 'from-lodash.html'],
  ['TS2345', 'recipes/#ts2345'],
  ["TS2571: Object is of type 'unknown'.", '#property-does-not-exist-on-type-unknown-or-object'],
  ["TS2538: Type 'undefined' cannot be used as an index type.", '#undefined-cannot-be-used-as-an-index-type'],
  [
    "TS7015: Element implicitly has an 'any' type because index expression is not of type 'number'.",
    '#element-implicitly',
  ],
  [
    "No index signature with a parameter of type 'string' was found on type 'Palette'.",
    '#element-implicitly',
  ],
  ["Type error: Object is possibly 'undefined'.", '#object-is-possibly-undefined'],
  [
    "Argument of type 'string' is not assignable to parameter of type 'Currency'.",
    '#a-string-is-passed-for-a-union',
  ],
  ["Argument of type 'string' is not assignable to parameter of type 'UserId'.", 'branded-type'],
  ["Property 'value' does not exist on type 'EventTarget'.", '#value-does-not-exist-on-type-eventtarget'],
  ['throw if null', 'api/guards/orThrow'],
  ['split an array in two', 'api/guards/partition'],
  ['check if value is an object', 'api/guards/isObject'],
  [
    "packages/billing/src/invoices/render-invoice.ts(88,21): error TS2345: Argument of type 'CustomerId | undefined' is not assignable to parameter of type 'CustomerId'.",
    'recipes/assertions.html#string-undefined-is-passed-for-a-string',
  ],
  [
    `Argument of type 'string' is not assignable to parameter of type '"eur" | "usd"'.ts(2345)`,
    '#a-string-is-passed-for-a-union-of-literals',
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
  expect((await results(query))[0]).toContain(link);
});

test.each([
  ['check if key exists', 'api/guards/isKeyOf'],
  ['remove undefined from array', 'api/guards/isDefined'],
  ['index array by id', 'api/record-from-array/keyBy'],
  ['validate API response', 'api/guards/ensure'],
  ['changelog guards', 'changelog/guards.html'],
])('a search for %j has %s in its first three results', async (query, link) => {
  expect((await results(query)).slice(0, 3).join()).toContain(link);
});

test('an error that has no recipe falls back on its words, and on "Find your error"', async () => {
  const found = await results("TS2722: Cannot invoke an object which is possibly 'undefined'.");
  expect(found[0]).toContain('possibly-undefined');
  expect(await results('zzzz qqqq')).toEqual([expect.stringContaining('recipes/#find-your-error')]);
});

test('a type that is exported only for its name is not in the index', async () => {
  expect((await results('PropertyGuard')).join()).not.toContain('types/PropertyGuard');
});
