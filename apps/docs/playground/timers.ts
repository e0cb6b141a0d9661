type Callback = (...args: unknown[]) => void;

/** Replaces the global timers with ones that are counted. It returns a function that waits until none is left. */
export function trackTimers(): () => Promise<void> {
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

  return async () => {
    // It waits once even with no timer, so that promises settle and may start one.
    do await new Promise((resolve) => wait(resolve, 20));
    while (pending.size > 0);
  };
}
