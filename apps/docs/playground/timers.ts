type Callback = (...args: unknown[]) => void;

/** Timers for the reader's code, and a way to wait until none is left. An error in a callback goes to `onError`. */
export function trackedTimers(onError: (error: unknown) => void): {
  timers: Record<string, unknown>;
  whenIdle(): Promise<void>;
} {
  const pending = new Set<unknown>();

  function start(repeats: boolean, callback: Callback, ms?: number, ...args: unknown[]): unknown {
    const id = setInterval(() => {
      if (!repeats) clear(id);
      try {
        callback(...args);
      } catch (error) {
        onError(error);
      }
    }, ms);
    pending.add(id);
    return id;
  }

  function clear(id: Parameters<typeof clearInterval>[0]): void {
    pending.delete(id);
    clearInterval(id);
  }

  return {
    timers: {
      setTimeout: start.bind(undefined, false),
      setInterval: start.bind(undefined, true),
      clearTimeout: clear,
      clearInterval: clear,
    },
    async whenIdle() {
      // It waits once even with no timer, so that promises settle and may start one.
      do await new Promise((resolve) => setTimeout(resolve, 20));
      while (pending.size > 0);
    },
  };
}
