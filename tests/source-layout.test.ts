import path from 'node:path';
import { groupBy } from '@exactkit/record-from-array';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { librarySources } from './support/sources.js';

/** The source files that one imports by a relative path. */
function importsOf(file: string) {
  const { importedFiles } = ts.preProcessFile(librarySources.get(file) ?? '');
  return importedFiles
    .flatMap(({ fileName }) =>
      ['.ts', '.d.ts'].map((ending) => path.resolve(file, '..', fileName.replace(/\.js$/, ending))),
    )
    .filter((each) => librarySources.has(each));
}

test('no file imports itself, however indirectly', () => {
  const circular = [...librarySources.keys()].filter((file) => {
    const reached = new Set(importsOf(file));
    for (const each of reached) for (const next of importsOf(each)) reached.add(next);
    return reached.has(file);
  });
  expect(circular).toEqual([]);
});

test('no two types have one name', () => {
  const names = [...librarySources.values()].flatMap(
    (text) => text.match(/(?<=^(?:export )?(?:type|interface) )\w+/gm) ?? [],
  );
  expect(Object.values(groupBy(names, (name) => name)).flatMap((same) => same.slice(1))).toEqual([]);
});
