import type ts from 'typescript';
import { importEverything } from '../support/imports.js';
import type { Compiled } from '../support/program.js';
import { prelude } from './samples.js';

/** Programs as one module, which exports them as `programs`. */
export interface Batch {
  /** The source that is run. */
  source: string;
  /** The module whose `probe` calls have the types to check. */
  typed: Compiled;
  /** The positions of the programs that did not compile. */
  refused: Set<number>;
}

type Compile = (source: string) => Compiled;

const header = `${importEverything}${prelude}`;

/** One program to a line, from the line after the header, so that a line number says which one has an error. */
function faultyLines({ api, file }: Compiled, errors: readonly ts.Diagnostic[]): number[] {
  const firstLine = header.split('\n').length - 1;
  return errors.map(({ start = 0, messageText }) => {
    const index = file.getLineAndCharacterOfPosition(start).line - firstLine;
    if (index < 0)
      throw new Error(`The prelude does not compile: ${api.flattenDiagnosticMessageText(messageText, '\n')}`);
    return index;
  });
}

/** Programs that call `probe` themselves. */
export function directBatch(programs: string[], compile: Compile): Batch {
  let nextId = 0;
  const lines = programs.map(
    (program) => `() => { ${program.replaceAll('probe(', () => `probe(${nextId++}, `)} },`,
  );
  const source = `${header}export const programs = [${lines.join('\n')}\n];`;
  const typed = compile(source);
  return { source, typed, refused: new Set(faultyLines(typed, typed.errors)) };
}

/** Programs that return a value, which is probed with the type that another package would read in the declaration file. */
export function declaredBatch(programs: string[], compile: Compile): Batch {
  const refused = new Set<number>();
  const calls = `\nexport const programs = [${programs.map((_, id) => `() => probe(${id}, result${id}())`).join(', ')}];`;
  // No declaration file is written while a program has an error, so those are left out, round by round.
  for (;;) {
    const lines = programs.map(
      (program, id) => `export const result${id} = () => { ${refused.has(id) ? '' : program} };`,
    );
    const library = compile(header + lines.join('\n'));
    const { text, errors } =
      library.errors.length > 0 ? { text: '', errors: library.errors } : library.declarations();
    for (const index of faultyLines(library, errors)) refused.add(index);
    if (errors.length === 0) {
      const typed = compile(`${text}declare function probe(id: number, value: unknown): void;${calls}`);
      return { source: library.file.text + calls, typed, refused };
    }
  }
}
