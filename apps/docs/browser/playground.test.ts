import { expect, test } from 'vitest';
import { eventually, visitor } from './page.js';
import { playgroundOf } from './playground.js';

const current = visitor();

const { panel, type, code } = playgroundOf(current);

test('the playground shows a type error, and runs the code once it is fixed', async () => {
  const { page, visit, press } = current();
  const program = (list: string) => `import { exhaustiveArray } from '@exactkit/exhaustive';
const lights = exhaustiveArray<'red' | 'green'>()([${list}]);
console.log(lights, '<img src=x>');`;
  await visit('playground.html');
  await type(program("'red'"));
  await eventually(() => panel('Type errors').innerText()).toContain('{ missing: "green"; }');
  await type(program("'red', 'green'"));
  await eventually(() => panel('Type errors').innerText()).toBe('None.');

  await page
    .locator('.cm-line span', { hasText: /^lights$/ })
    .first()
    .hover();
  await eventually(() => page.locator('.type-hover').innerText()).toBe(
    'const lights: readonly ["red", "green"]',
  );

  await press('Run');
  await eventually(() => panel('Output').innerText()).toBe("[ 'red', 'green' ] <img src=x>");
});

test('an endless loop can be stopped, and the next run works', async () => {
  const { page, visit, press } = current();
  await visit('playground.html');
  await type("while (true) console.log('again');");
  await press('Run');
  await page.getByText('The output is cut after 500 lines.').waitFor();
  await press('Stop');
  await eventually(() =>
    Promise.resolve(page.workers().filter((worker) => worker.url().includes('run.worker'))),
  ).toEqual([]);

  await type("throw new RangeError('far');");
  await press('Run');
  await eventually(() => page.getByRole('alert').innerText()).toBe('Line 1: Uncaught RangeError: far');
});

test('a shared link holds the code, and runs it only when asked', async () => {
  const { page, requests, visit, press } = current();
  await visit('playground.html');
  await type("console.log('ünï & #100%');");
  await press('Share');
  const link = page.url();
  await page.evaluate(() => {
    localStorage.clear();
    sessionStorage.clear();
  });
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
    expect(await code()).toContain(name);
    expect(await panel('Output').innerText()).not.toBe('');
  }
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
  await eventually(() => page.getByRole('status').innerText()).toBe('Failed.');
  expect(await panel('Output').innerText()).toBe('1\n2');
  expect(await page.getByRole('alert').innerText()).toBe('Line 4: Uncaught Error: late');
  expect(await run.evaluate((button) => button === document.activeElement)).toBe(true);
  await eventually(() => panel('Type errors').innerText()).toBe('None.');
});

test.each([
  "queueMicrotask(() => { throw new Error('late'); });",
  "const bell = new EventTarget(); bell.addEventListener('ring', () => { throw new Error('late'); }); bell.dispatchEvent(new Event('ring'));",
  "globalThis.setTimeout(() => { throw new Error('late'); }, 500);",
])('the error of %s is shown as its own', async (program) => {
  const { page, visit, press } = current();
  await visit('playground.html');
  await type(program);
  await press('Run');
  await eventually(() => page.getByRole('status').innerText()).toBe('Failed.');
  expect(await page.getByRole('alert').innerText()).toBe('Line 1: Uncaught Error: late');
});

test('a run lasts until its requests are done', async () => {
  const { page, site, visit, press } = current();
  await page.context().route('**/slow.json', async (route) => {
    await page.waitForTimeout(500);
    await route.fulfill({ json: { late: true } });
  });
  await visit('playground.html');
  await type(`fetch('${site.url}slow.json').then((reply) => reply.json()).then(console.log);`);
  await press('Run');
  await eventually(() => page.getByRole('status').innerText()).toBe('Finished.');
  expect(await panel('Output').innerText()).toBe('{ late: true }');
});

test('a declaration that states a result shows it', async () => {
  const { visit, press } = current();
  await visit('playground.html');
  await type(`const a = 1 + 1; // => 2
const [b, c] = [a, 3];  // => both
[1].map((each) => {
  each + a; // => 3
  return b;
}); // => [2]`);
  await press('Run');
  await eventually(() => panel('Output').innerText()).toBe(
    'Line 1 => 2\nLine 2 => { b: 2, c: 3 }\nLine 4 => 3\nLine 6 => [ 2 ]',
  );
});

test('on a phone, picking an example does not scroll, and Stop stays in view of a run', async () => {
  const { page, visit, press } = current();
  await page.setViewportSize({ width: 390, height: 700 });
  await visit('playground.html');
  await page.getByLabel('Example').selectOption('Checking parsed JSON');
  await eventually(code).toContain('isOrder');
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await type(`${'\n'.repeat(60)}while (true);`);
  await press('Run');
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(500);
  const isOnTop = (button: Element) => {
    const { x, y, width } = button.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + 2) === button;
  };
  for (const control of await page.locator('.tools :is(select, button)').all())
    expect(await control.evaluate(isOnTop)).toBe(true);
});

test.each([
  ['guide/record-from-array.html', "Line 9 => '/de'"],
  ['guide/guards.html', 'throws TypeError: ensure: port is a number'],
  ['api/guards/orThrow.html', "=> 'Ann'"],
])('a sample of %s opens in the playground, and shows the result that it states', async (link, result) => {
  const { page, visit, press } = current();
  await visit(link);
  await page.getByRole('link', { name: 'Open in playground' }).first().click();
  await eventually(() => panel('Type errors').innerText()).toBe('None.');
  await press('Run');
  await eventually(() => page.getByRole('status').innerText()).toBe('Finished.');
  expect(await panel('Output').innerText()).toContain(result);
});

test('on a phone, the error of a run that throws after 600 lines is in view, with its line', async () => {
  const { page, visit, press } = current();
  await page.setViewportSize({ width: 390, height: 700 });
  await visit('playground.html');
  await type(`import { orThrow } from '@exactkit/guards';${'\n'.repeat(30)}type Count = number;
for (let line: Count = 0; line < 600; line++) console.log(line);
orThrow(undefined, 'the port');`);
  await press('Run');
  await eventually(() => page.getByRole('status').innerText()).toBe('Failed.');
  const alert = page.getByRole('alert');
  expect(await alert.innerText()).toMatch(/^Line 33: Uncaught TypeError: orThrow: .*the port$/);
  const { top, bottom } = await alert.evaluate((box) => box.getBoundingClientRect().toJSON() as DOMRect);
  expect([top >= 0, bottom <= 700]).toEqual([true, true]);
  expect(await page.getByText('The output is cut').isVisible()).toBe(true);
});

test('values are shown as they are, and what runs also type-checks', async () => {
  const { page, visit, press } = current();
  await visit('playground.html');
  await type(`console.debug(-0, Promise.resolve(1), new Map([[1, 2]]).keys(), new TextEncoder().encode('a'));
console.table([new URL('https://example.com/a')]);
console.assert(false, 'no');`);
  await press('Run');
  await eventually(() => page.getByRole('status').innerText()).toBe('Finished.');
  expect(await panel('Output').innerText()).toMatch(
    /^-0 Promise { await .*Map Iterator.* 97 .*example\.com\/a.*Assertion failed no$/s,
  );
  await eventually(() => panel('Type errors').innerText()).toBe('None.');

  await type("import { z } from 'zod';\nz;");
  await press('Run');
  await eventually(() => page.getByRole('alert').innerText()).toMatch(
    /no package "zod"\. It has @exactkit\/exact-map, /,
  );
});

test.each([
  ['language.worker', 'The compiler did not load'],
  ['chunks/playground', 'The playground did not load'],
])('without %s, the page says so', async (part, text) => {
  const { page, faults, visit, press } = current();
  await page.route(
    (url) => url.pathname.includes(part),
    (route) => route.abort(),
  );
  await visit('playground.html');
  if (part === 'language.worker') await press('Run');
  await eventually(() => page.getByRole('alert').innerText()).toContain(text);
  faults.length = 0;
});
