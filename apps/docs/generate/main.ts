import fs from 'node:fs';
import path from 'node:path';
import { apiPages } from './api-pages.js';
import { llmsText } from './llms-text.js';
import { runSamplesIn } from './run-samples.js';

const pages = path.join(import.meta.dirname, '../pages');

function write(file: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(pages, file)), { recursive: true });
  fs.writeFileSync(path.join(pages, file), text);
}

fs.rmSync(path.join(pages, 'api'), { recursive: true, force: true });
for (const [link, text] of await apiPages()) write(`${link}.md`, text);
write('public/llms.txt', llmsText());

let samples = 0;
for (const file of fs.readdirSync(pages, { recursive: true, encoding: 'utf8' })) {
  if (file.endsWith('.md')) samples += await runSamplesIn(path.join(pages, file));
}
console.log(`${samples} samples gave the results that they state.`);
