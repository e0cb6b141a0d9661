import { execFile } from 'node:child_process';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../../..');

export interface Outcome {
  ok: boolean;
  output: string;
}

/** Runs a command to its end, and gives all that it printed. */
export function run(
  command: string,
  args: readonly string[],
  cwd = root,
  env = process.env,
): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      resolve({ ok: !error, output: stdout + stderr || (error?.message ?? '') });
    });
  });
}
