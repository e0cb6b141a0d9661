import type { Caller } from '@exactkit/shared-types';

/** An error that names `caller`, and whose stack starts at the line that called it. */
export function failure<Kind extends Error>(
  kind: (message: string) => Kind,
  caller: Caller,
  message: string,
): Kind {
  const [[name, called]] = Object.entries(caller);
  return startingAbove(called, kind(`${name}: ${message}`));
}

/** Takes `called` and all that it called off the stack of `error`, where the engine can. A crash reporter goes by the first line. */
export function startingAbove<Kind extends Error>(called: object, error: Kind): Kind {
  (Error as { captureStackTrace?: (error: Error, called: object) => void }).captureStackTrace?.(
    error,
    called,
  );
  return error;
}
