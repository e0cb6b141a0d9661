import { formatWithOptions } from 'node-inspect-extracted';
import { show } from './show.js';

type Method = (...values: unknown[]) => void;

/** A console that hands each entry to `print`. A method with no use in plain lines, such as `groupEnd`, prints nothing. */
export function createConsole(print: (text: string) => void): Record<string, Method> {
  const log: Method = (...values) => {
    const isFormat = typeof values[0] === 'string' && values.length > 1 && /%[sdifjoOc]/.test(values[0]);
    print(
      isFormat
        ? formatWithOptions({}, ...values)
        : values.map((value) => (typeof value === 'string' ? value : show(value))).join(' '),
    );
  };
  const counts = new Map<unknown, number>();
  const starts = new Map<unknown, number>();
  const timeLog: Method = (label = 'default') => {
    log(label, `${(performance.now() - (starts.get(label) ?? NaN)).toFixed(1)} ms`);
  };
  const printing = [
    'log',
    'info',
    'debug',
    'warn',
    'error',
    'trace',
    'dir',
    'dirxml',
    'table',
    'group',
    'groupCollapsed',
  ];
  return {
    ...Object.fromEntries(
      Object.keys(console).map((name) => [name, printing.includes(name) ? log : () => undefined]),
    ),
    assert(holds, ...values) {
      if (!holds) log('Assertion failed', ...values);
    },
    count(label = 'default') {
      log(label, counts.set(label, (counts.get(label) ?? 0) + 1).get(label));
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  };
}
