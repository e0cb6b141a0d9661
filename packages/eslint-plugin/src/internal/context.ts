import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { cached } from './cached.js';
import { settingsIn, type Settings } from './settings.js';

export type Node = TSESTree.Node;

/** What a rule is handed for one file. */
export type Context<MessageId extends string = string> = Readonly<TSESLint.RuleContext<MessageId, []>>;

/** One file, as both ESLint and the compiler see it. */
export interface TypedFile {
  source: Readonly<TSESLint.SourceCode>;
  settings: Settings;
  program: ts.Program;
  checker: ts.TypeChecker;
  toCompilerNode: (node: Node) => ts.Node;
  typeOf: (node: Node) => ts.Type;
  symbolOf: (node: Node) => ts.Symbol | undefined;
}

const files = new WeakMap<object, TypedFile>();

/** The file that `context` is linting, which all rules share. Without type information it throws, and says how to turn that on. */
export function typedFile<MessageId extends string>(context: Context<MessageId>): TypedFile {
  const file = files.get(context.sourceCode) ?? newFile(context);
  files.set(context.sourceCode, file);
  return file;
}

function newFile<MessageId extends string>(context: Context<MessageId>): TypedFile {
  const { program, esTreeNodeToTSNodeMap: nodes } = context.sourceCode.parserServices ?? {};
  if (!program || !nodes) {
    throw new Error(
      `${context.id} needs type information, and has none for ${context.filename}.\n` +
        "Add this to your ESLint config, with tseslint imported from 'typescript-eslint':\n" +
        '  { languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } }',
    );
  }
  const checker = program.getTypeChecker();
  return {
    source: context.sourceCode,
    settings: settingsIn(context.settings),
    program,
    checker,
    toCompilerNode: (node) => nodes.get(node),
    typeOf: cached((node: Node) => checker.getTypeAtLocation(nodes.get(node))),
    symbolOf: cached((node: Node) => checker.getSymbolAtLocation(nodes.get(node))),
  };
}
