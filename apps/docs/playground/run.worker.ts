import * as exactMap from '@exactkit/exact-map';
import * as exhaustive from '@exactkit/exhaustive';
import * as guards from '@exactkit/guards';
import * as recordFromArray from '@exactkit/record-from-array';
import { show } from './show.js';

// Runs the reader's code. It posts each line of output, and `null` at the end.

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
  try {
    await new AsyncFunction('require', 'exports', 'console', code)(
      require,
      {},
      { log: print, info: print, warn: print, error: print },
    );
  } catch (error) {
    print('Uncaught', error);
  }
  postMessage(null);
};
