import { execFileSync } from 'node:child_process';
import { root } from '@exactkit/compilers';
import lastRelease from '../../config/last-release.json' with { type: 'json' };

const git = (...args: string[]): string => execFileSync('git', args, { cwd: root, encoding: 'utf8' });

/** The text of each file of the last release whose path matches `pattern`. It needs the repository's history. */
export function releasedFiles(pattern: RegExp): Map<string, string> {
  const paths = git('ls-tree', '-r', '--name-only', lastRelease.commit)
    .split('\n')
    .filter((path) => pattern.test(path));
  if (paths.length === 0) throw new Error(`No file of the last release matches ${String(pattern)}`);
  return new Map(paths.map((path) => [path, git('show', `${lastRelease.commit}:${path}`)]));
}
