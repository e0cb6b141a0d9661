type Callback = (...args: unknown[]) => void;

/** The methods whose promise may settle long after the code that called them has ended. */
const SLOW: [owner: object, names: string[]][] = [
  [globalThis, ['fetch']],
  [Response.prototype, ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text']],
  [ReadableStreamDefaultReader.prototype, ['read']],
];

/** Replaces the timers and those methods with ones that are counted. It returns a function that waits until none is left. */
export function trackPendingWork(): () => Promise<void> {
  const [repeat, stop, wait] = [setInterval, clearInterval, setTimeout];
  const pending = new Set<unknown>();

  function start(repeats: boolean, callback: Callback, ms?: number, ...args: unknown[]): unknown {
    const id = repeat(() => {
      if (!repeats) clear(id);
      callback(...args);
    }, ms);
    pending.add(id);
    return id;
  }

  function clear(id: Parameters<typeof clearInterval>[0]): void {
    pending.delete(id);
    stop(id);
  }

  Object.assign(globalThis, {
    setTimeout: start.bind(undefined, false),
    setInterval: start.bind(undefined, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  for (const [owner, names] of SLOW) {
    for (const name of names) {
      const method = Reflect.get(owner, name) as (...args: unknown[]) => Promise<unknown>;
      Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
        const promise = method.apply(this, args);
        pending.add(promise);
        return promise.finally(() => pending.delete(promise));
      });
    }
  }

  return async () => {
    // It waits once even with no timer, so that promises settle and may start one.
    do await new Promise((resolve) => wait(resolve, 20));
    while (pending.size > 0);
  };
}
