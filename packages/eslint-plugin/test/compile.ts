import path from 'node:path';
import ts from 'typescript';

/** The folder of the project that the cases are linted in. */
export const project = path.join(import.meta.dirname, 'project');

/** The compile errors of some modules in that project, each with its code. */
export function errorsIn(modules: string[]): string[] {
  const config: unknown = ts.readConfigFile(path.join(project, 'tsconfig.json'), (file) =>
    ts.sys.readFile(file),
  ).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  // The alias stands for an install of the whole repository, which is imported as `exactkit/…`.
  options.paths = { 'exactkit/*': [path.join(project, '../../../*/dist/index.d.ts')] };
  options.moduleDetection = ts.ModuleDetectionKind.Force;

  const texts = new Map(modules.map((text, index) => [path.join(project, `case-${index}.ts`), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(path.resolve(file)) ?? ts.sys.readFile(file);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...texts.keys()], options, host))
    .map(
      ({ file, messageText }) => `${ts.flattenDiagnosticMessageText(messageText, '\n')}\n${file?.text ?? ''}`,
    );
}
