import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs';
import ts from 'typescript';

// The compiler, with the real declarations of the packages, off the page's thread.

const libraries = import.meta.glob<string>(
  '../node_modules/typescript/lib/lib.{es5,es201*,es202[0-3]*,decorators*}.d.ts',
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);
const declarations = import.meta.glob<string>('../node_modules/@exactkit/*/dist/index.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});

/** What the runner provides besides the language. */
const globals = `
declare const console: Record<'log' | 'info' | 'warn' | 'error', (...values: unknown[]) => void>;
declare function setTimeout<Args extends unknown[]>(callback: (...args: Args) => void, ms?: number, ...args: Args): number;
declare function setTimeout(callback: (value: void) => void, ms?: number): number;
declare function setInterval<Args extends unknown[]>(callback: (...args: Args) => void, ms?: number, ...args: Args): number;
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<Value>(value: Value): Value;`;

const main = '/main.ts';
const files = new Map([
  ...Object.entries(libraries).map(([file, text]) => [file.slice(file.lastIndexOf('/')), text] as const),
  ...Object.entries(declarations).map(([file, text]) => [file.slice(2).replace('/dist', ''), text] as const),
  ['/globals.d.ts', globals],
  [main, '\n'],
]);
const environment = createVirtualTypeScriptEnvironment(createSystem(files), [main, '/globals.d.ts'], ts, {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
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

/** What may be written at the cursor, in place of the text since `from`. */
interface Completions {
  from: number;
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
    const found = service.getCompletionsAtPosition(main, position, {});
    if (!found) return null;
    const word = /[\w$]*$/.exec(code.slice(0, position))?.[0] ?? '';
    // A key that is half typed is inferred as a type of its own, and would be offered.
    const entries = found.entries.filter(
      ({ name, kind }) => name !== word || kind !== ts.ScriptElementKind.string,
    );
    const options = entries.map(({ name, kind, sortText }) => ({
      label: name,
      type: kind.replace(/^(let|const|var|parameter|alias|local var)$/, 'variable'),
      // The compiler ranks with a number, lowest first, such as 11 for a local and 15 for a global.
      boost: -(parseInt(sortText) || 99),
    }));
    return { from: found.optionalReplacementSpan?.start ?? position - word.length, options };
  },

  javascript: (code: string): string =>
    ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }),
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
