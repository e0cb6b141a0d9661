import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Package } from '../../internal/catalog/src/index.js';

/** A working tree, compared with an earlier commit. Paths start at its root. */
export interface Comparison {
  /** The files that differ, committed or not. */
  changed: string[];
  /** The files of a folder at the earlier commit. */
  listBefore(folder: string): string[];
  /** A file's text at the earlier commit, or nothing if it was not there. */
  before(file: string): string;
  /** A file's text now, or nothing. */
  now(file: string): string;
}

function git(root: string, ...args: string[]): string {
  return execFileSync('git', ['-c', 'core.quotePath=false', ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

const lines = (text: string): string[] => text.split('\n').filter(Boolean);

/** Compares the tree at `root` with the commit at which its branch left `base`. */
export function compare(root: string, base: string): Comparison {
  let since: string;
  try {
    since = git(root, 'merge-base', base, 'HEAD').trim();
  } catch (cause) {
    throw new RangeError(
      `"${base}" is not in this clone's history. A shallow clone needs "git fetch --unshallow".`,
      { cause },
    );
  }
  const listBefore = (folder: string): string[] =>
    lines(git(root, 'ls-tree', '-r', '--name-only', since, folder));
  return {
    changed: [
      ...lines(git(root, 'diff', '--name-only', '--no-renames', since)),
      ...lines(git(root, 'ls-files', '--others', '--exclude-standard')),
    ],
    listBefore,
    before: (file) => (listBefore(file).length > 0 ? git(root, 'show', `${since}:${file}`) : ''),
    now: (file) =>
      fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : '',
  };
}

/** The commits that count as released, the oldest first. */
function releasedCommits(root: string): string[] {
  return (
    JSON.parse(fs.readFileSync(path.join(root, 'config/releases.json'), 'utf8')) as { commits: string[] }
  ).commits;
}

/** What a package was at a commit. After a bump that is not committed, there is no commit. */
interface Build {
  version: string;
  commit?: string;
  report: string;
}

/** A package at each release, oldest first. A version that is in no listed release is built where its changelog last changed. */
export function buildsOf(root: string, { slug, version }: Pick<Package, 'slug' | 'version'>): Build[] {
  const [folder, report] = [`packages/${slug}`, `packages/${slug}/etc/${slug}.api.md`];
  const buildsAt = (commits: string[]): Build[] =>
    commits
      .filter((commit) => git(root, 'ls-tree', commit, report) !== '')
      .map((commit) => ({
        version: (JSON.parse(git(root, 'show', `${commit}:${folder}/package.json`)) as { version: string })
          .version,
        commit,
        report: git(root, 'show', `${commit}:${report}`),
      }));
  const builds = buildsAt(releasedCommits(root));
  const bumps = buildsAt(lines(git(root, 'log', '--format=%H', '--', `${folder}/CHANGELOG.md`)));
  for (const build of [...bumps, { version, report: fs.readFileSync(path.join(root, report), 'utf8') }]) {
    if (builds.every((other) => other.version !== build.version)) builds.push(build);
  }
  return builds.sort((left, right) => left.version.localeCompare(right.version, 'en', { numeric: true }));
}

/** The last release of a package: the last commit in `config/releases.json`, or a later one that publishing has tagged. */
export function lastReleaseOf(root: string, name: string): string {
  const commits = releasedCommits(root);
  const commit = commits[commits.length - 1];
  const tags = git(
    root,
    'tag',
    '--list',
    `${name}@*`,
    '--merged',
    'HEAD',
    '--contains',
    commit,
    '--sort=version:refname',
  );
  return lines(tags).at(-1) ?? commit;
}
