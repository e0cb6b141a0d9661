import path from 'node:path';
import { programMaker, projectIn } from '@exactkit/compilers';
import ts from 'typescript';

/** The folder of the project that the cases are linted in. */
export const project = path.join(import.meta.dirname, 'project');

/** The compile errors of some modules in that project, each with its code. */
export function errorsIn(modules: string[]): string[] {
  const { options } = projectIn(project);
  // The alias stands for an install of the whole repository, which is imported as `exactkit/…`.
  options.paths = { 'exactkit/*': [path.join(project, '../../../*/dist/index.d.ts')] };
  options.moduleDetection = ts.ModuleDetectionKind.Force;

  const texts = new Map(modules.map((text, index) => [path.join(project, `case-${index}.ts`), text]));
  return ts
    .getPreEmitDiagnostics(programMaker('6.0', options)([], texts))
    .map(
      ({ file, messageText }) => `${ts.flattenDiagnosticMessageText(messageText, '\n')}\n${file?.text ?? ''}`,
    );
}
