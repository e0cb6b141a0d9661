import { expect, test } from 'vitest';
import { eventually, visitor } from './page.js';
import { playgroundOf } from './playground.js';

const current = visitor();
const { panel, type, code } = playgroundOf(current);
const offered = () => current().page.locator('.cm-completionLabel').allInnerTexts();

/** The editor ignores a key for a moment after its list opens. */
async function accept() {
  await current().page.waitForTimeout(200);
  await current().page.keyboard.press('Tab');
}

test('an edit of shared code leaves the address, and outlives a reload, Back and another example', async () => {
  const { page, visit, press } = current();
  await visit('playground.html#code=older');
  await eventually(code).toBe('older');
  await type('const mine = 1;');
  await eventually(() => Promise.resolve(page.url())).not.toContain('#');

  await page.reload();
  await eventually(code).toBe('const mine = 1;');
  await page.getByRole('link', { name: 'API', exact: true }).click();
  await page.getByRole('heading', { name: /^API/ }).waitFor();
  await page.goBack();
  await eventually(code).toBe('const mine = 1;');

  await page.getByLabel('Example').selectOption('Checking parsed JSON');
  await eventually(code).toContain('isOrder');
  await press('Back to my edits');
  await eventually(code).toBe('const mine = 1;');
});

const stored = () =>
  current().page.evaluate(
    () => JSON.parse(localStorage.getItem('exactkit-playground-drafts') ?? '[]') as { code: string }[],
  );

test('a draft outlives another example and an undo', async () => {
  const { page, visit, press } = current();
  await visit('playground.html');
  await type('const mine = 1;');
  await page.getByLabel('Example').selectOption('Checking parsed JSON');
  await press('Back to my edits');
  await page.getByLabel('TypeScript code').click();
  await page.keyboard.press('ControlOrMeta+z');
  expect(await code()).toBe('const mine = 1;');
  expect(await stored()).toMatchObject([{ code: 'const mine = 1;' }]);
});

test('a duplicated tab writes to a draft of its own, and a reloaded one to the same', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await type('first');
  // A window that the page opens gets a copy of its session storage, as a duplicate does.
  const [twin] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open(location.href)),
  ]);
  await playgroundOf(() => ({ ...current(), page: twin })).type('second');
  await eventually(stored).toMatchObject([{ code: 'second' }, { code: 'first' }]);

  await page.reload();
  await type('third');
  await eventually(stored).toMatchObject([{ code: 'third' }, { code: 'second' }]);
});

test('an undone edit of an example, and a copy of a draft, take no place', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await page.getByLabel('TypeScript code').click();
  await page.keyboard.type(' ');
  await eventually(stored).toHaveLength(1);
  await page.keyboard.press('ControlOrMeta+z');
  await eventually(stored).toEqual([]);

  for (let copy = 0; copy < 2; copy++) {
    await page.getByLabel('Example').selectOption('Checking parsed JSON');
    await type('const mine = 1;');
  }
  expect(await stored()).toMatchObject([{ code: 'const mine = 1;' }]);
});

test('stored drafts open under titles that differ, and an earlier form of one makes room first', async () => {
  const { page, visit } = current();
  const program = (name: string) => `function run() {\n  return '${name}';\n}`;
  const drafts = Array.from({ length: 20 }, (_, age) => ({
    id: `draft-${1000 - age}`,
    code: program(`p${age}`),
  }));
  await visit('');
  await page.evaluate((text) => {
    localStorage.setItem('exactkit-playground-drafts', text);
  }, JSON.stringify(drafts));
  await visit('playground.html');
  expect(await code()).toBe(program('p0'));
  expect((await page.locator('[label="Your edits"] option').allTextContents()).at(-1)).toMatch(
    /^return 'p19';/,
  );

  await type(`${program('p0')}\nrun();`);
  expect((await stored()).slice(1)).toEqual(drafts.slice(1));
});

test('a full store is reported', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await type('const mine = 1;');
  await eventually(() => page.getByRole('status').innerText()).toContain('not saved');
});

test('Enter ends a line after a complete word', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await type('const total = 1;\n');
  await page.keyboard.type('total');
  await eventually(offered).toContain('total');
  await page.waitForTimeout(200);
  await page.keyboard.press('Enter');
  expect(await code()).toBe('const total = 1;\ntotal\n');
});

test('Enter ends a line after a string', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await type(' ');
  await eventually(() => panel('Type errors').innerText()).toBe('None.');
  await page.keyboard.press('Backspace');
  await page.keyboard.type("const name = 'Ann'", { delay: 30 });
  await page.waitForTimeout(1000);
  await page.keyboard.press('Enter');
  expect(await code()).toBe("const name = 'Ann'\n");
});

test('it completes a method and a key, and offers no phantom', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await type("import { exactMap } from '@exactkit/exact-map';\nexactMap([['content-type', 1]])");
  await page.keyboard.type('.');
  await eventually(offered).toContain('get');
  expect((await offered()).join()).not.toContain('~');
  await page.keyboard.type("get('content-t");
  await eventually(offered).toEqual(['content-type']);
  await accept();
  expect(await code()).toMatch(/\.get\('content-type'\)$/);
});

test('a completion keeps the name after the cursor, and package names complete', async () => {
  const { page, visit } = current();
  await visit('playground.html');
  await type("import { orThrow } from '@exactkit/guards';\nusers.find(Boolean)");
  await page.keyboard.press('Home');
  await page.keyboard.type('orT');
  await eventually(offered).toContain('orThrow');
  await accept();
  expect(await code()).toMatch(/\norThrowusers\.find\(Boolean\)$/);

  await type('import {} from ');
  await page.keyboard.type("'@exactkit/gu");
  await eventually(offered).toEqual(['@exactkit/guards']);
  await accept();
  expect(await code()).toBe("import {} from '@exactkit/guards'");
});
