import type { Locator } from 'playwright-core';
import type { Visitor } from './page.js';

interface Playground {
  panel: (name: string) => Locator;
  /** Replaces all of the code. */
  type: (code: string) => Promise<void>;
  code: () => Promise<string>;
}

/** The parts of the playground, on the page of the current test. */
export function playgroundOf(current: () => Visitor): Playground {
  return {
    panel: (name) => current().page.getByRole('region', { name }).locator('pre'),
    async type(code) {
      const { page } = current();
      await page.getByLabel('TypeScript code').click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
    code: async () => (await current().page.locator('.cm-line').allTextContents()).join('\n'),
  };
}
