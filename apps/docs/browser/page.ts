import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { openSite, type Site } from './site.js';

export interface Visitor {
  site: Site;
  page: Page;
  /** Every address that the page has asked for. */
  requests: string[];
  /** What the page has logged as errors. A test that causes some on purpose takes them out. */
  faults: string[];
  visit: (link: string) => Promise<unknown>;
  press: (name: string) => Promise<void>;
}

/** A fresh page for each test of a file. A test fails if the page logs an error, or asks another host for anything. */
export function visitor(): () => Visitor {
  let site: Site;
  let current: Visitor;
  let faults: string[];

  beforeAll(async () => {
    site = await openSite();
  });
  afterAll(() => site.close());

  beforeEach(async () => {
    const requests: string[] = [];
    faults = [];
    const context = await site.browser.newContext({ viewport: { width: 1280, height: 800 } });
    context.setDefaultTimeout(60_000);
    // VitePress fetches every linked page ahead of time, unless the reader is saving data.
    await context.addInitScript(
      "Object.defineProperty(navigator, 'connection', { value: { saveData: true } })",
    );
    await context.route('**', (route) => {
      const url = route.request().url();
      requests.push(url);
      return url.startsWith(site.url) ? route.continue() : route.abort();
    });
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    current = {
      site,
      page,
      requests,
      faults,
      visit: (link) => page.goto(site.url + link, { waitUntil: 'networkidle' }),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
    };
  });

  afterEach(async () => {
    await current.page.context().close();
    expect(faults).toEqual([]);
    expect(current.requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  });

  return () => current;
}

export const eventually = (read: () => Promise<unknown>) => expect.poll(read, { timeout: 60_000 });
