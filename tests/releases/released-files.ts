import { execFileSync } from 'node:child_process';
import { root } from '@exactkit/processes';

/** What git prints. It needs the repository's history. */
export const git = (...args: string[]): string =>
  execFileSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 });

/** The text of each file of a release whose path matches `pattern`. The lint plugin is no part of a user's program. */
export function releasedFiles(commit: string, pattern: RegExp): Map<string, string> {
  const paths = git('ls-tree', '-r', '--name-only', commit)
    .split('\n')
    .filter((path) => pattern.test(path) && !path.startsWith('packages/eslint-plugin/'));
  if (paths.length === 0) throw new Error(`No file of ${commit} matches ${String(pattern)}`);
  return new Map(paths.map((path) => [path, git('show', `${commit}:${path}`)]));
}
