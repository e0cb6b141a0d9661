import fs from 'node:fs';
import path from 'node:path';
import { runSample, statesResult } from '@exactkit/samples';
import { expect, test } from 'vitest';
import * as vue from 'vue';
import { modules } from './support/imports.js';
import { consumerCompiler } from './support/program.js';

// Each file in `limits` compiles under `strict` and then shows what its types do not say. The docs print them.

const folder = path.join(import.meta.dirname, 'limits');
const compile = consumerCompiler('6.0');

test.each(fs.readdirSync(folder))('%s compiles, and gives the results that it states', (name) => {
  const sample = fs.readFileSync(path.join(folder, name), 'utf8');
  expect(compile(sample).errors.map((error) => error.messageText)).toEqual([]);
  expect(statesResult(sample)).toBe(true);
  runSample(sample, { ...modules, vue });
});
