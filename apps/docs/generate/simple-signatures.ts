import fs from 'node:fs';
import path from 'node:path';
import type { Export } from '@exactkit/catalog';
import ts from 'typescript';

// The exact signatures cannot be read at a glance, so `simple-signatures.txt` has a plain one for each function.

/** A function as a reader thinks of it. */
export interface SimpleSignature {
  text: string;
  /** A comment that says what the signature cannot, or nothing. */
  note: string;
  /** The type of each parameter, by its name. */
  parameters: Map<string, string>;
  result: string;
}

const lines = fs
  .readFileSync(path.join(import.meta.dirname, 'simple-signatures.txt'), 'utf8')
  .trim()
  .split('\n');
const source = ts.createSourceFile(
  'simple.ts',
  lines.map((line) => `function ${line.replace(/ \/\/.*/, '')};`).join('\n'),
  ts.ScriptTarget.ES2022,
  true,
);

/** The plain signature of a function. It throws unless there is one, with the parameters that one of the overloads has. */
export function simpleSignatureOf({ name }: Export, documented: string[][]): SimpleSignature {
  const found = source.statements.filter(ts.isFunctionDeclaration).find((each) => each.name?.text === name);
  const parameters = new Map(
    found?.parameters.map((each) => [each.name.getText(), each.type?.getText() ?? '']),
  );
  if (!found?.type || !documented.some((names) => names.join() === [...parameters.keys()].join()))
    throw new Error(
      `simple-signatures.txt needs a line for ${name}(${documented[documented.length - 1].join(', ')})`,
    );
  const note = /\/\/.*/.exec(lines.find((line) => new RegExp(`^${name}[(<]`).test(line)) ?? '')?.[0] ?? '';
  return { text: found.getText(), note, parameters, result: found.type.getText() };
}
