import { AST_NODE_TYPES as Kind, type TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import { cached } from './cached.js';
import { isCast } from './casts.js';
import type { Node, TypedFile } from './context.js';
import { variableOf } from './references.js';
import type { Rewrite } from './rewrite.js';
import { ancestorsOf, contains, nodesIn } from './tree.js';

/** Whether the compiler would report a type that only casts name, once those are gone. */
export function leavesATypeUnused(file: TypedFile, { replaced, args }: Rewrite): boolean {
  if (!forbidsUnused(file.program)) return false;
  const isKept = (node: Node): boolean =>
    args.some((piece) => typeof piece === 'object' && 'type' in piece && contains(piece, node));
  return nodesIn(file, replaced).some((node) => {
    const variable =
      node.type === Kind.Identifier && isInACast(node) && !isKept(node) ? variableOf(file, node) : null;
    return variable !== null && variable.defs.length > 0 && isOnlyInCasts(variable);
  });
}

const isInACast = (name: Node): boolean =>
  ancestorsOf(name).some((node) => isCast(node) && contains(node.typeAnnotation, name));

const isOnlyInCasts = cached((variable: TSESLint.Scope.Variable) =>
  variable.references.every(({ identifier, init }) => init === true || isInACast(identifier)),
);

/** With `parserOptions.project`, the parser turns `noUnusedLocals` on by itself. So the tsconfig has the last word. */
const forbidsUnused = cached((program: ts.Program) => {
  const { noUnusedLocals, configFilePath } = program.getCompilerOptions();
  if (!noUnusedLocals || typeof configFilePath !== 'string') return noUnusedLocals;
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(configFilePath, {}, host)?.options.noUnusedLocals;
});
