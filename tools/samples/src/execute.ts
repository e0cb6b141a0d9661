import { compileFunction } from 'node:vm';
import ts from 'typescript';

/** Runs a TypeScript module, unchecked, with the given modules to import and names in scope. Gives its exports. */
export function execute(
  source: string,
  modules: Record<string, object>,
  scope: Record<string, unknown>,
): unknown {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const exported = {};
  const names = { ...scope, exports: exported, require: (name: string) => modules[name] };
  Reflect.apply(compileFunction(outputText, Object.keys(names)), undefined, Object.values(names));
  return exported;
}
