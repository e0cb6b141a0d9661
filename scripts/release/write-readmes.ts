import fs from 'node:fs';
import { currentReadmes } from './readmes.js';

for (const [file, text] of currentReadmes()) fs.writeFileSync(file, text);
