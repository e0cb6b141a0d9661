import fs from 'node:fs';
import path from 'node:path';
import { apiPages } from './api-pages.js';
import { errorIndex } from './error-index.js';
import { llmsText } from './llms-text.js';
import { versionPages } from './version-pages.js';

// Writes the pages that come from the packages.

const home = path.join(import.meta.dirname, '..');

function write(file: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(home, file)), { recursive: true });
  fs.writeFileSync(path.join(home, file), text);
}

for (const folder of ['pages/api', 'pages/changelog'])
  fs.rmSync(path.join(home, folder), { recursive: true, force: true });
for (const [link, text] of [...(await apiPages()), ...versionPages()]) write(`pages${link}.md`, text);
write('pages/recipes/index.md', await errorIndex());
write('pages/public/llms.txt', llmsText());
