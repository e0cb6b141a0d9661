import fs from 'node:fs';
import { currentPages } from './page-parts.js';
import { currentReadmes } from './readmes.js';

for (const [file, text] of currentReadmes()) fs.writeFileSync(file, text);
// These copy parts of the READMEs, so they come second.
for (const [file, text] of currentPages()) fs.writeFileSync(file, text);
