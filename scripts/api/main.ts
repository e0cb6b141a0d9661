import fs from 'node:fs';
import path from 'node:path';
import { packagesIn } from '../../internal/catalog/src/index.js';
import { apiFaults, reportsOf } from './faults.js';

if (process.argv.includes('--update')) {
  for (const { built, committed } of packagesIn().map(reportsOf)) {
    fs.mkdirSync(path.dirname(committed), { recursive: true });
    fs.copyFileSync(built, committed);
  }
}

const faults = packagesIn().flatMap(apiFaults);
console.log(faults.join('\n') || 'Every API matches its report, and every export is documented.');
process.exitCode = faults.length > 0 ? 1 : 0;
