import { expect, onTestFinished, test } from 'vitest';
import { eventually } from './page.js';
import { openSite } from './site.js';

test('a page that Back restores does not write over a later edit', async () => {
  const site = await openSite({ ignoreDefaultArgs: ['--disable-back-forward-cache'] });
  onTestFinished(() => site.close());
  const page = await site.browser.newPage();
  // Playwright cannot drive a page that came from the back/forward cache.
  const browser = await page.context().newCDPSession(page);
  const evaluate = async (expression: string): Promise<unknown> =>
    (await browser.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
  const type = async (text: string) => {
    await eventually(() =>
      evaluate("document.querySelector('.cm-content')?.focus() ?? document.activeElement.className"),
    ).toContain('cm-content');
    await browser.send('Input.insertText', { text });
  };
  const stored = () => evaluate("localStorage.getItem('exactkit-playground-drafts')");

  await page.goto(`${site.url}playground.html`);
  await type('/* early */');
  await evaluate('window.isFirstPage = true');
  await page.goto(site.url);
  await page.goto(`${site.url}playground.html`);
  await type('/* late */');
  await eventually(stored).toContain('/* late */');

  await evaluate('history.go(-2)');
  await eventually(() => evaluate('window.isFirstPage').catch(() => false)).toBe(true);
  await type('/* key */');
  await eventually(stored).toContain('/* key */');
  expect(await stored()).toContain('/* late */');
});
