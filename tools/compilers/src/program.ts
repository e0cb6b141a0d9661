import path from 'node:path';
import ts from 'typescript';
import { loadApi, type ApiVersion } from './compilers.js';

/** Rewrites a file as the compiler reads it. */
export type Patch = (fileName: string, text: string) => string;

/** The options of a user who is strict, and has no types but the standard library's. */
export const consumerOptions: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

/** The files and the options of the `tsconfig.json` in `folder`. */
export function projectIn(folder: string): ts.ParsedCommandLine {
  const config: unknown = ts.readConfigFile(path.join(folder, 'tsconfig.json'), (file) =>
    ts.sys.readFile(file),
  ).config;
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

/**
 * A function that makes a program of `roots` on disk and `drafts` in memory, by their absolute paths. A file that has
 * not changed since the last program is not parsed again.
 */
export function programMaker(
  version: ApiVersion,
  options: ts.CompilerOptions,
  patch: Patch = (_fileName, text) => text,
): (roots: readonly string[], drafts?: ReadonlyMap<string, string>) => ts.Program {
  const api = loadApi(version);
  const parsed = new Map<string, ts.SourceFile>();
  return (roots, drafts = new Map()) => {
    const host = api.createCompilerHost(options);
    host.getSourceFile = (name, language) => {
      const text = drafts.get(path.resolve(name)) ?? patch(name, host.readFile(name) ?? '');
      if (parsed.get(name)?.text !== text) parsed.set(name, api.createSourceFile(name, text, language, true));
      return parsed.get(name);
    };
    return api.createProgram([...new Set([...roots, ...drafts.keys()])], options, host);
  };
}
