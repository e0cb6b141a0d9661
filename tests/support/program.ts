import path from 'node:path';
import { loadApi, type ApiVersion } from '@exactkit/compilers';
import type ts from 'typescript';

export interface Compiled {
  api: typeof ts;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
  errors: readonly ts.Diagnostic[];
  /** The module's declaration file, or the errors that keep it from being written. */
  declarations(): { text: string; errors: readonly ts.Diagnostic[] };
}

/** Rewrites a file as the compiler reads it. */
export type Patch = (fileName: string, text: string) => string;

/** A function that compiles one module of a consumer, in memory, against the built packages. */
export function consumerCompiler(version: ApiVersion, patch?: Patch): (source: string) => Compiled {
  const api = loadApi(version);
  const options = {
    strict: true,
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    target: api.ScriptTarget.ES2022,
    module: api.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const fileName = path.join(import.meta.dirname, 'consumer.ts');
  const parsed = new Map<string, ts.SourceFile>();

  return (source) => {
    const host = api.createCompilerHost(options);
    host.getSourceFile = (name, language) => {
      if (path.resolve(name) === fileName) return api.createSourceFile(name, source, language, true);
      if (!parsed.has(name)) {
        const text = host.readFile(name) ?? '';
        parsed.set(name, api.createSourceFile(name, patch?.(name, text) ?? text, language));
      }
      return parsed.get(name);
    };
    const program = api.createProgram([fileName], options, host);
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
