import { execFile } from 'node:child_process';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../../..');

export interface Outcome {
  ok: boolean;
  output: string;
  /** Whether it was killed for passing its limit. */
  stalled?: boolean | undefined;
}

/** Runs a command to its end, or for at most `limit` milliseconds, and gives all that it printed. */
export function run(
  command: string,
  args: readonly string[],
  cwd = root,
  env = process.env,
  limit = 0,
): Promise<Outcome> {
  return new Promise((resolve) => {
    // A stalled TypeScript 7 ignores SIGTERM for minutes.
    const options = { cwd, env, maxBuffer: 2 ** 28, timeout: limit, killSignal: 'SIGKILL' } as const;
    execFile(command, args, options, (error, stdout, stderr) => {
      const output = stdout + stderr || (error?.message ?? '');
      resolve({ ok: !error, output, stalled: error?.killed });
    });
  });
}
