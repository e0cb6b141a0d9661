import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { libraries } from '../../internal/catalog/src/index.js';
import { apiFaults } from './faults.js';

/** The faults of a copy of a built package, with one file changed. */
function faultsWith(file: string, from: string | RegExp, to: string) {
  const [original] = libraries();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-api-'));
  onTestFinished(() => {
    fs.rmSync(folder, { recursive: true });
  });
  for (const part of ['temp', 'etc'])
    fs.cpSync(path.join(original.folder, part), path.join(folder, part), { recursive: true });
  fs.writeFileSync(
    path.join(folder, file),
    fs.readFileSync(path.join(folder, file), 'utf8').replace(from, to),
  );
  return apiFaults({ ...original, folder });
}

test('passes a report that differs only in its line ends', () => {
  expect(faultsWith('etc/exact-map.api.md', /\n/g, '\r\n')).toEqual([]);
});

test('fails a changed API, and says what to run', () => {
  expect(faultsWith('temp/exact-map.api.md', 'getOrThrow', 'mustGet')).toEqual([
    expect.stringContaining('api:update'),
  ]);
});

test('fails an export without a doc comment, or without an example', () => {
  const model = 'temp/exact-map.api.json';
  expect(faultsWith(model, /"docComment": ".*is an array of length 2.*"/, '"docComment": ""')).toEqual([
    expect.stringContaining('isEntry needs a doc comment'),
  ]);
  expect(faultsWith(model, /@example(?=.*isEntry\()/, '@remarks')).toEqual([
    expect.stringContaining('needs an @example'),
  ]);
});

test('fails a function that does not describe a parameter, or its result', () => {
  const model = 'temp/exact-map.api.json';
  expect(faultsWith(model, /@param fallback/, '@param other')).toEqual([
    expect.stringContaining('getOrElse needs @param fallback'),
  ]);
  expect(faultsWith(model, /@returns(?=.*isEntry\()/, '@remarks')).toEqual([
    expect.stringContaining('isEntry needs @returns'),
  ]);
});
