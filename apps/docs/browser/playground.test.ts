import { expect, test } from 'vitest';
import { eventually, visitor } from './page.js';

const current = visitor();

const panel = (name: string) => current().page.getByRole('region', { name }).locator('pre');

async function type(code: string) {
  const { page } = current();
  await page.getByLabel('TypeScript code').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

test('the playground shows a type error, and runs the code once it is fixed', async () => {
  const { page, visit, press } = current();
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
  const { page, visit, press } = current();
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
  const { page, requests, visit, press } = current();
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
  const { page, visit, press } = current();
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

test('it completes a method and a key, and offers no phantom', async () => {
  const { page, visit } = current();
  const offered = () => page.locator('.cm-completionLabel').allInnerTexts();
  await visit('playground.html');
  await type("import { exactMap } from '@exactkit/exact-map';\nexactMap([['port', 80]])");
  await page.keyboard.type('.');
  await eventually(offered).toContain('get');
  expect((await offered()).join()).not.toContain('~');
  await page.keyboard.type("get('p");
  await eventually(offered).toEqual(['port']);
  await page.locator('.cm-completionLabel').click();
  expect(await page.getByLabel('TypeScript code').innerText()).toContain(".get('port')");
});

test('a run lasts until its timers are done, and Run keeps the focus', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await type(`await new Promise((resolve) => setTimeout(resolve, 10));
let ticks = 0;
const id = setInterval(() => { if (++ticks === 2) clearInterval(id); console.log(ticks); }, 50);
setTimeout(() => { throw new Error('late'); }, 500);`);
  const run = page.getByRole('button', { name: 'Run' });
  await run.press('Enter');
  await eventually(() => page.getByRole('status').innerText()).toBe('Finished.');
  expect(await panel('Output').innerText()).toBe('1\n2\nUncaught Error: late');
  expect(await run.evaluate((button) => button === document.activeElement)).toBe(true);
  await eventually(() => panel('Type errors').innerText()).toBe('None.');
});
