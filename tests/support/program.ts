import path from 'node:path';
import { consumerOptions, loadApi, programMaker, type ApiVersion, type Patch } from '@exactkit/compilers';
import type ts from 'typescript';

export interface Compiled {
  api: typeof ts;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
  errors: readonly ts.Diagnostic[];
  /** The module's declaration file, or the errors that keep it from being written. */
  declarations(): { text: string; errors: readonly ts.Diagnostic[] };
}

/** A function that compiles one module of a consumer, in memory, against the built packages. */
export function consumerCompiler(version: ApiVersion, patch?: Patch): (source: string) => Compiled {
  const api = loadApi(version);
  const makeProgram = programMaker(
    version,
    { ...consumerOptions, declaration: true, emitDeclarationOnly: true },
    patch,
  );
  const fileName = path.join(import.meta.dirname, 'consumer.ts');

  return (source) => {
    const program = makeProgram([], new Map([[fileName, source]]));
    const file = program.getSourceFile(fileName);
    if (!file) throw new Error('The consumer was not read');
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const declarations: Compiled['declarations'] = () => {
      let text = '';
      const { diagnostics } = program.emit(file, (_name, written) => (text = written));
      return { text, errors: diagnostics };
    };
    return { api, checker: program.getTypeChecker(), file, errors, declarations };
  };
}

/** Every call of the function `name` in a compiled module. */
export function callsOf({ api, file }: Compiled, name: string): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node): void => {
    if (api.isCallExpression(node) && node.expression.getText() === name) calls.push(node);
    api.forEachChild(node, visit);
  };
  visit(file);
  return calls;
}
