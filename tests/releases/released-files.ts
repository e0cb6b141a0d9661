import { execFileSync } from 'node:child_process';
import { root } from '@exactkit/processes';
import released from '../../config/releases.json' with { type: 'json' };

const lastRelease = released.commits[released.commits.length - 1];

const git = (...args: string[]): string => execFileSync('git', args, { cwd: root, encoding: 'utf8' });

/** The text of each file of the last release whose path matches `pattern`. It needs the repository's history. */
export function releasedFiles(pattern: RegExp): Map<string, string> {
  const paths = git('ls-tree', '-r', '--name-only', lastRelease)
    .split('\n')
    .filter((path) => pattern.test(path) && !path.startsWith('packages/eslint-plugin/'));
  if (paths.length === 0) throw new Error(`No file of ${lastRelease} matches ${String(pattern)}`);
  return new Map(paths.map((path) => [path, git('show', `${lastRelease}:${path}`)]));
}
