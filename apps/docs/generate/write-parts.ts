import fs from 'node:fs';
import { currentPages } from './parts.js';

for (const [file, text] of currentPages()) fs.writeFileSync(file, text);
