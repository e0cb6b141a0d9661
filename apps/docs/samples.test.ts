import fs from 'node:fs';
import path from 'node:path';
import { examplesOf, libraries, packages } from '@exactkit/catalog';
import { consumerOptions, programMaker } from '@exactkit/compilers';
import { root } from '@exactkit/processes';
import { fencesIn, runSample, statesResult } from '@exactkit/samples';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions } from './.vitepress/twoslash.js';

// Every sample of the manual, the READMEs and the doc comments, in one run of the compiler.

const pages = [
  ...ts.sys.readDirectory(path.join(import.meta.dirname, 'pages'), ['.md'], ['api']),
  ...packages.map(({ folder }) => path.join(folder, 'README.md')),
  path.join(root, 'README.md'),
];
const samples = [
  ...pages.flatMap((page) =>
    fencesIn(fs.readFileSync(page, 'utf8')).map((code) => ({ name: path.relative(root, page), code })),
  ),
  ...libraries.flatMap((library) => examplesOf(library)),
].map((sample, index) => ({ ...sample, file: path.join(import.meta.dirname, `sample-${index}.ts`) }));

const options = {
  ...consumerOptions,
  ...compilerOptions,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
};
const program = programMaker('6.0', options)([], new Map(samples.map(({ file, code }) => [file, code])));

test.each(samples)(
  'sample %# in $name has the errors and the results that it states',
  async ({ code, file }) => {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const declared = /^\/\/ @errors: (.+)/m.exec(code)?.[1].split(' ') ?? [];
    const texts = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    expect(new Set(errors.map((error) => String(error.code))), [code, ...texts].join('\n')).toEqual(
      new Set(declared),
    );
    if (!statesResult(code)) return;

    const modules: Record<string, object> = {};
    for (const [, name] of code.matchAll(/ from '(.+)';/g))
      modules[name] = { __esModule: true, ...((await import(name)) as object) };
    runSample(code, modules);
  },
);
