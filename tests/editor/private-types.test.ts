import fs from 'node:fs';
import path from 'node:path';
import { examplesOf, libraries } from '@exactkit/catalog';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { consumerCompiler } from '../support/program.js';

const compile = consumerCompiler('6.0');

/** The types that a package declares and does not export. */
function privateTypes(folder: string) {
  const text = fs.readFileSync(path.join(folder, 'dist/index.d.ts'), 'utf8');
  return Array.from(text.matchAll(/^declare (?:type|interface) (\w+)/gm), ([, name]) => name);
}

/** What each call in a module returns, or narrows its argument to. In a generic function that is not worked out yet. */
function resultsIn(code: string) {
  const { api, checker, file } = compile(code);
  const results: string[] = [];
  const visit = (node: ts.Node): void => {
    if (api.isFunctionLike(node) && node.typeParameters) return;
    const signature = api.isCallExpression(node) && checker.getResolvedSignature(node);
    if (signature) {
      const type = checker.getTypePredicateOfSignature(signature)?.type ?? signature.getReturnType();
      results.push(
        `${node.getText()}: ${checker.typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope)}`,
      );
    }
    api.forEachChild(node, visit);
  };
  visit(file);
  return results;
}

test.each(libraries)('no result in the examples of $name shows a private type', (library) => {
  const names = new RegExp(`: .*\\b(${privateTypes(library.folder).join('|')})\\b`);
  const results = examplesOf(library).flatMap(({ code }) => resultsIn(code));
  expect(results.filter((result) => names.test(result))).toEqual([]);
});
