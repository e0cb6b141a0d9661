import { execFileSync } from 'node:child_process';
import path from 'node:path';
import type { Linter } from 'eslint';
import { filesOf } from './compile.js';

/** Which rules run: ours, typescript-eslint's `recommendedTypeChecked`, or both. */
export type Rules = 'ours' | 'theirs' | 'both';

export interface Job {
  folder: string;
  rules: Rules;
  fix: boolean;
  files: string[];
}

export interface Report extends Linter.LintMessage {
  file: string;
}

export interface Lint {
  /** What our rules reported, and did not fix. */
  reports: Report[];
  changedFiles: number;
  seconds: number;
}

/** Lints a project in a process of its own, so that no run finds the caches of another. */
export function lint(folder: string, rules: Rules, { fix = false, files = filesOf(folder) } = {}): Lint {
  const worker = path.join(import.meta.dirname, 'lint-worker.ts');
  const args = ['--max-old-space-size=8192', '--import', 'tsx', worker];
  const job: Job = { folder, rules, fix, files };
  return JSON.parse(
    execFileSync(process.execPath, args, {
      input: JSON.stringify(job),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }),
  ) as Lint;
}
