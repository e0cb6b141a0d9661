import path from 'node:path';
import ts from 'typescript';

function configOf(folder: string): ts.ParsedCommandLine {
  const config: unknown = ts.readConfigFile(path.join(folder, 'tsconfig.json'), (file) =>
    ts.sys.readFile(file),
  ).config;
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

/** The source files of the project in `folder`. */
export const filesOf = (folder: string): string[] => configOf(folder).fileNames;

/** A function that gives the type errors of the project as it is on disk, or of one file with other text. */
export function compilerFor(folder: string): (draft?: { file: string; text: string }) => string[] {
  const { fileNames, options } = configOf(folder);
  const parsed = new Map<string, ts.SourceFile>();
  return (draft) => {
    const host = ts.createCompilerHost(options);
    host.getSourceFile = (file, language) => {
      const text = file === draft?.file ? draft.text : (ts.sys.readFile(file) ?? '');
      if (parsed.get(file)?.text !== text) parsed.set(file, ts.createSourceFile(file, text, language));
      return parsed.get(file);
    };
    const program = ts.createProgram(fileNames, options, host);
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
