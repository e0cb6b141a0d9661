import * as exactMap from '@exactkit/exact-map';
import * as exhaustive from '@exactkit/exhaustive';
import * as guards from '@exactkit/guards';
import * as recordFromArray from '@exactkit/record-from-array';
import { show } from './show.js';
import { trackedTimers } from './timers.js';

// Runs the reader's code. It posts each line of output, and `null` when the code and its timers are done.

const modules = new Map<string, object>([
  ['@exactkit/exact-map', exactMap],
  ['@exactkit/exhaustive', exhaustive],
  ['@exactkit/guards', guards],
  ['@exactkit/record-from-array', recordFromArray],
]);

// An endless loop that prints would otherwise flood the page, and with it the Stop button.
const mostLines = 500;
let lines = 0;

function print(...values: unknown[]): void {
  if (++lines <= mostLines)
    postMessage(
      values
        .map((value) => show(value))
        .join(' ')
        .slice(0, 5000),
    );
  else if (lines === mostLines + 1) postMessage(`Output stops after ${mostLines} lines.`);
}

// The constructor of an async function allows `await` at the top level.
const AsyncFunction = (async () => Promise.resolve()).constructor as new (
  ...texts: string[]
) => (...values: unknown[]) => Promise<void>;

onunhandledrejection = (event) => {
  event.preventDefault();
  print('Uncaught', event.reason);
};

onmessage = async ({ data: code }: MessageEvent<string>) => {
  const require = (name: string): object => exactMap.getOrThrow(modules, name);
  const report = (error: unknown): void => {
    print('Uncaught', error);
  };
  const tracked = trackedTimers(report);
  const console = { log: print, info: print, warn: print, error: print };
  const globals = { require, exports: {}, console, ...tracked.timers };
  try {
    // In a block of its own, the code may declare a name that it is handed.
    await new AsyncFunction(...Object.keys(globals), `'use strict'; {\n${code}\n}`)(
      ...Object.values(globals),
    );
  } catch (error) {
    report(error);
  }
  await tracked.whenIdle();
  postMessage(null);
};
