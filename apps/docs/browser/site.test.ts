import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { openSite, type Site } from './site.js';

let site: Site;
let page: Page;
let requests: string[];
let faults: string[];

beforeAll(async () => {
  site = await openSite();
});
afterAll(() => site.close());

beforeEach(async () => {
  [requests, faults] = [[], []];
  const context = await site.browser.newContext();
  context.setDefaultTimeout(60_000);
  await context.route('**', (route) => {
    const url = route.request().url();
    requests.push(url);
    return url.startsWith(site.url) ? route.continue() : route.abort();
  });
  page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
});

afterEach(async () => {
  await page.context().close();
  expect(faults).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
});

const visit = (link: string) => page.goto(site.url + link, { waitUntil: 'networkidle' });
const panel = (name: string) => page.getByRole('region', { name }).locator('pre');
const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
const eventually = (read: () => Promise<unknown>) => expect.poll(read, { timeout: 60_000 });

async function type(code: string) {
  await page.getByLabel('TypeScript code').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

test('search leads from an error to its recipe', async () => {
  await visit('');
  await press('Search');
  await page.getByRole('searchbox').fill('possibly undefined after has');
  await page.locator('.VPLocalSearchBox .result').first().click();
  await eventually(() => page.locator('h1').innerText()).toContain('Maps');
  expect(page.url()).toContain('#get-is-possibly-undefined-after-has');
});

test('the home page shows a real error, and a type on hover, without loading the playground', async () => {
  await visit('');
  expect(await page.locator('.twoslash-error-line').innerText()).toContain("possibly 'undefined'");
  await page
    .locator('.pair .twoslash')
    .last()
    .locator('.twoslash-hover', { hasText: /^scores$/ })
    .first()
    .hover();
  await eventually(() => page.locator('.v-popper__popper--shown').innerText()).toContain(
    'ExactMap<Es<[string, number]>>',
  );
  expect(requests.filter((url) => /worker|chunks\/playground/.test(url))).toEqual([]);
});

test('the playground shows a type error, and runs the code once it is fixed', async () => {
  const code = (list: string) => `import { exhaustiveArray } from '@exactkit/exhaustive';
const lights = exhaustiveArray<'red' | 'green'>()([${list}]);
console.log(lights, '<img src=x>');`;
  await visit('playground.html');
  await type(code("'red'"));
  await eventually(() => panel('Type errors').innerText()).toContain('{ missing: "green"; }');
  await type(code("'red', 'green'"));
  await eventually(() => panel('Type errors').innerText()).toBe('None.');

  await page
    .locator('.cm-line span', { hasText: /^lights$/ })
    .first()
    .hover();
  await eventually(() => page.locator('.type-hover').innerText()).toBe(
    'const lights: readonly ["red", "green"]',
  );

  await press('Run');
  await eventually(() => panel('Output').innerText()).toBe('["red", "green"] <img src=x>');
});

test('an endless loop can be stopped, and the next run works', async () => {
  await visit('playground.html');
  await type("while (true) console.log('again');");
  await press('Run');
  await eventually(() => panel('Output').innerText()).toContain('Output stops after');
  await press('Stop');
  await eventually(() =>
    Promise.resolve(page.workers().filter((worker) => worker.url().includes('run.worker'))),
  ).toEqual([]);

  await type("throw new RangeError('far');");
  await press('Run');
  await eventually(() => panel('Output').innerText()).toBe('Uncaught RangeError: far');
});

test('a shared link holds the code, and runs it only when asked', async () => {
  await visit('playground.html');
  await type("console.log('ünï & #100%');");
  await press('Share');
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link);
  await eventually(() => panel('Type errors').innerText()).toBe('None.');
  expect(await page.getByRole('status').innerText()).toContain('came from a link');
  expect(requests.filter((url) => url.includes('run.worker'))).toEqual([]);

  await press('Run');
  await eventually(() => panel('Output').innerText()).toBe('ünï & #100%');
});

test('every example can be picked, and runs', async () => {
  await visit('playground.html');
  const names = await page.locator('select option:not([hidden])').allTextContents();
  expect(names).toHaveLength(4);
  for (const name of names) {
    await page.getByLabel('Example').selectOption(name);
    await press('Run');
    await eventually(() => page.getByRole('status').innerText()).toBe('Finished.');
    expect(await page.getByLabel('TypeScript code').innerText()).toContain(name);
    expect(await panel('Output').innerText()).toMatch(/^(?!.*Uncaught).+/s);
  }
});

test.each(['', 'recipes/narrowing.html', 'api/guards/hasProp.html', 'comparison.html', 'playground.html'])(
  '/%s fits a phone',
  async (link) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await visit(link);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  },
);
