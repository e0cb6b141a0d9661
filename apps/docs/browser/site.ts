import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { serve } from 'vitepress';
import { base } from '../.vitepress/navigation.js';

function findChromium(): string {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('Put chromium on the path, or set CHROMIUM_PATH');
  return found;
}

export interface Site {
  url: string;
  browser: Browser;
  close(): Promise<void>;
}

/** The built site on a free local port, and a browser. */
export async function openSite(options: LaunchOptions = {}): Promise<Site> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic'],
    ...options,
  });
  const { server } = await serve({ root: path.join(import.meta.dirname, '..'), port: 0 });
  // It would compress the playground's compiler afresh for each page, which takes many seconds.
  server.prependListener('request', (request: IncomingMessage) => delete request.headers['accept-encoding']);
  if (!server.listening) await new Promise((resolve) => server.once('listening', resolve));
  const { port } = server.address() as { port: number };
  return {
    url: `http://localhost:${port}${base}`,
    browser,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
