import * as exactMap from '@exactkit/exact-map';
import * as exhaustive from '@exactkit/exhaustive';
import * as guards from '@exactkit/guards';
import * as recordFromArray from '@exactkit/record-from-array';
import { createConsole } from './console.js';
import { describeOpaqueValues, show } from './show.js';
import { trackPendingWork } from './pending-work.js';

// Runs the reader's code.

/** What a run tells the page. `done` comes last, when the code, its timers and its requests are finished. */
export type RunMessage =
  | { kind: 'line' | 'cut'; text: string }
  | { kind: 'error'; text: string; position: { line: number; column: number } | undefined }
  | { kind: 'done' };

const post: (message: RunMessage) => void = postMessage;

const modules = new Map<string, object>([
  ['@exactkit/exact-map', exactMap],
  ['@exactkit/exhaustive', exhaustive],
  ['@exactkit/guards', guards],
  ['@exactkit/record-from-array', recordFromArray],
  ['@exactkit/types', {}],
]);

const require = (name: string): object =>
  exactMap.getOrElse(modules, name, () => {
    throw new Error(`The playground has no package "${name}". It has ${[...modules.keys()].join(', ')}.`);
  });

// An endless loop that prints would otherwise flood the page, and with it the Stop button.
const most = { lines: 500, errors: 20, characters: 5000 };
const counts = { lines: 0, errors: 0 };

const shortened = (text: string): string =>
  text.length > most.characters
    ? `${text.slice(0, most.characters)}… (cut after ${most.characters} of ${text.length} characters)`
    : text;

function print(text: string): void {
  if (++counts.lines <= most.lines) post({ kind: 'line', text: shortened(text) });
  else if (counts.lines === most.lines + 1)
    post({ kind: 'cut', text: `The output is cut after ${most.lines} lines.` });
}

/** The name of the code in a stack, and how many lines stand before it in the function that runs it. */
const [sourceName, linesBefore] = ['playground-code', 3];

function report(error: unknown): void {
  const frame = error instanceof Error && new RegExp(`${sourceName}:(\\d+):(\\d+)`).exec(error.stack ?? '');
  const position = frame ? { line: Number(frame[1]) - linesBefore, column: Number(frame[2]) - 1 } : undefined;
  if (++counts.errors <= most.errors)
    post({ kind: 'error', text: shortened(`Uncaught ${show(error)}`), position });
  else if (counts.errors === most.errors + 1)
    post({ kind: 'error', text: 'More errors are not shown.', position: undefined });
}

// The constructor of an async function allows `await` at the top level.
const AsyncFunction = (async () => Promise.resolve()).constructor as new (
  ...texts: string[]
) => (...values: unknown[]) => Promise<void>;

// What a timer, a listener or a microtask throws. The page would take it for a failure of this worker.
addEventListener('error', (event) => {
  event.preventDefault();
  report(event.error);
});

onunhandledrejection = (event) => {
  event.preventDefault();
  report(event.reason);
};

onmessage = async ({ data: code }: MessageEvent<string>) => {
  describeOpaqueValues();
  const whenIdle = trackPendingWork();
  Object.assign(globalThis, { console: createConsole(print) });
  const $show = (line: number, verb: string, value: unknown): void => {
    print(`Line ${line} ${verb} ${show(value)}`);
  };
  const globals = { require, exports: {}, $show };
  try {
    // In a block of its own, the code may declare a name that it is handed.
    const body = `'use strict'; {\n${code}\n}\n//# sourceURL=${sourceName}`;
    await new AsyncFunction(...Object.keys(globals), body)(...Object.values(globals));
  } catch (error) {
    report(error);
  }
  await whenIdle();
  post({ kind: 'done' });
};
