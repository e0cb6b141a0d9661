import { replaceStatedResults } from '@exactkit/samples/stated-results';
import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs';
import ts from 'typescript';

// The compiler, with the real declarations of the packages, off the page's thread.

const libraries = import.meta.glob<string>(
  '../node_modules/typescript/lib/lib.{es5,es201*,es202[0-3]*,decorators*,webworker*}.d.ts',
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);
const declarations = import.meta.glob<string>('../node_modules/@exactkit/*/dist/index.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});

const packages = Object.keys(declarations).flatMap((file) => /@exactkit\/[^/]+/.exec(file) ?? []);

const main = '/main.ts';
const files = new Map([
  ...Object.entries(libraries).map(([file, text]) => [file.slice(file.lastIndexOf('/')), text] as const),
  ...Object.entries(declarations).map(([file, text]) => [file.slice(2).replace('/dist', ''), text] as const),
  [main, '\n'],
]);
const environment = createVirtualTypeScriptEnvironment(createSystem(files), [main], ts, {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  // The code runs in a worker.
  lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
});
const service = environment.languageService;

/** A stretch of the code, and what there is to say about it. */
export interface Note {
  from: number;
  to: number;
  message: string;
}

/** What may be written at the cursor, in place of the word or the string from `from` to `to`. */
interface Completions {
  from: number;
  to: number;
  options: { label: string; type: string; boost: number }[];
}

const questions = {
  errors: (): Note[] =>
    [...service.getSyntacticDiagnostics(main), ...service.getSemanticDiagnostics(main)].map(
      ({ start = 0, length = 0, messageText }) => ({
        from: start,
        to: start + length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    ),

  hover(_code: string, position: number): Note | null {
    const info = service.getQuickInfoAtPosition(main, position);
    if (!info) return null;
    const message = [info.displayParts, info.documentation]
      .map((parts) => ts.displayPartsToString(parts))
      .join('\n\n');
    return { from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan), message: message.trim() };
  },

  completions(code: string, position: number): Completions | null {
    const [before, after] = [code.slice(0, position), code.slice(position)];
    const module = /(?<=\b(?:from|import) ['"])[^'"\n]*$/.exec(before);
    if (module) {
      const options = packages.map((label) => ({ label, type: 'namespace', boost: 0 }));
      return { from: module.index, to: position + after.search(/['"\n]|$/), options };
    }
    const found = service.getCompletionsAtPosition(main, position, {});
    if (!found) return null;
    const span = found.optionalReplacementSpan ?? found.entries.at(0)?.replacementSpan;
    const [from, to] = span ? [span.start, ts.textSpanEnd(span)] : [before.search(/[\w$]*$/), position];
    // A key that is half typed is inferred as a type of its own, and would be offered.
    const entries = found.entries.filter(
      ({ name, kind }) => name !== code.slice(from, to) || kind !== ts.ScriptElementKind.string,
    );
    const options = entries.map(({ name, kind, sortText }) => ({
      label: name,
      type: kind.replace(/^(let|const|var|parameter|alias|local var)$/, 'variable'),
      // The compiler ranks with a number, lowest first, such as 11 for a local and 15 for a global.
      boost: -(parseInt(sortText) || 99),
    }));
    return { from, to, options };
  },

  /** The code as it is run. Each statement that states a result shows it, and stays on its lines. */
  javascript(code: string): { javascript: string; sourceMap: string } | { syntaxError: string } {
    const error = service.getSyntacticDiagnostics(main).at(0);
    if (error) {
      const line = error.file.getLineAndCharacterOfPosition(error.start).line + 1;
      return { syntaxError: `Line ${line}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}` };
    }
    const showing = replaceStatedResults(code, ({ kind, expression, line }) =>
      kind === '=>'
        ? `$show(${line}, '=>', (${expression}));`
        : `try { $show(${line}, '=>', (${expression})); } catch ($error) { $show(${line}, 'throws', $error); }`,
    );
    const compilerOptions = {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      sourceMap: true,
    };
    const { outputText, sourceMapText = '' } = ts.transpileModule(showing, { compilerOptions });
    return { javascript: outputText, sourceMap: sourceMapText };
  },
};

export type Questions = typeof questions;

let current: string | undefined;

onmessage = ({
  data,
  ports: [reply],
}: MessageEvent<{ question: keyof Questions; code: string; position: number }>) => {
  // The virtual file system takes an empty file for a missing one.
  if (data.code !== current) environment.updateFile(main, (current = data.code) || ' ');
  reply.postMessage(questions[data.question](data.code, data.position));
};
