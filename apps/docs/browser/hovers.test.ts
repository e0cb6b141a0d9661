import { expect, test } from 'vitest';
import { visitor } from './page.js';

const current = visitor();

const functions = [
  ...['hasProp', 'hasPath', 'ensure', 'partition', 'withTag'].map((name) => `guards/${name}`),
  ...['exact-map/getOrThrow', 'exact-map/exactMap', 'exhaustive/matchBy'],
  ...['record-from-array/keyBy', 'record-from-array/mapValues'],
];

/** What is wrong with an open hover. This runs in the page. */
function faultsOf(box: Element) {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  const points = [left + 6, (left + right) / 2, right - 6].flatMap((x) =>
    [top + 6, bottom - 6].map((y) => [x, y]),
  );
  const parts = [box, ...box.querySelectorAll('.twoslash-popup-code, pre')];
  return [
    (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight) && 'off the screen',
    points.some(([x, y]) => !box.contains(document.elementFromPoint(x, y))) && 'covered',
    parts.some((part) => part.scrollWidth > part.clientWidth + 1) && 'cut at the side',
    box.clientHeight < Math.min(box.scrollHeight - 1, 250) && 'shrunk',
    right - left > 700 && 'too wide',
  ].filter(Boolean);
}

test.each([390, 1280, 1920])('at %i px, no hover of a function is covered or clipped', async (width) => {
  const { page, visit } = current();
  await page.setViewportSize({ width, height: 700 });
  const faults = [];
  for (const link of functions) {
    await visit(`api/${link}.html`);
    // Room to scroll any word to either edge of the screen.
    await page.addStyleTag({ content: 'main { padding-block: 100vh }' });
    const words = page.locator('.twoslash-hover', { hasText: new RegExp(`^${link.split('/')[1]}$`) });
    for (const [word, y] of [
      [words.first(), 160],
      [words.last(), 350],
      [words.last(), 660],
    ] as const) {
      await word.evaluate((each, at) => {
        scrollBy(0, each.getBoundingClientRect().top - at);
      }, y);
      await word.hover();
      const hover = page.locator('.v-popper__popper--shown.v-popper__popper--show-to .v-popper__inner');
      faults.push(...(await hover.evaluate(faultsOf)).map((fault) => `${link} at ${y}: ${String(fault)}`));
      await page.mouse.click(2, 400);
      await hover.waitFor({ state: 'detached' });
    }
  }
  expect(faults).toEqual([]);
});
