import path from 'node:path';
import { programMaker, projectIn } from '@exactkit/compilers';
import ts from 'typescript';

/** The source files of the project in `folder`. */
export const filesOf = (folder: string): string[] => projectIn(folder).fileNames;

/** A function that gives the type errors of the project as it is on disk, or of one file with other text. */
export function compilerFor(folder: string): (draft?: { file: string; text: string }) => string[] {
  const { fileNames, options } = projectIn(folder);
  const makeProgram = programMaker('6.0', options);
  return (draft) => {
    const program = makeProgram(fileNames, new Map(draft && [[draft.file, draft.text]]));
    const only = draft && program.getSourceFile(draft.file);
    // An error has no line, since a fix moves lines.
    return [...program.getSyntacticDiagnostics(only), ...program.getSemanticDiagnostics(only)].map(
      ({ file, code, messageText }) =>
        `${path.relative(folder, file?.fileName ?? '')}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`,
    );
  };
}

/** The errors of `after` that `before` does not have as often. */
export function newErrors(before: string[], after: string[]): string[] {
  const left = [...before];
  return after.filter((error) => {
    const index = left.indexOf(error);
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}
