import { execFileSync } from 'node:child_process';
import { root } from '@exactkit/processes';
import releases from '../../../config/releases.json' with { type: 'json' };
import type { Package } from './packages.js';

// All of this needs the repository's history. A shallow clone needs `git fetch --unshallow` first.

/** What git prints, in the root of the repository. */
export const git = (...args: string[]): string =>
  execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' }).trimEnd();

/** The commits that count as released, the oldest first. */
export const releasedCommits: string[] = releases.commits;

export const lastRelease: string = releasedCommits[releasedCommits.length - 1];

/** A package at a commit. */
export interface Release {
  commit: string;
  version: string;
  exports: string[];
}

/** What a package was at `commit`. Git has no model of it, so the names come from its API report. */
export function releaseAt(commit: string, { slug }: Package): Release | undefined {
  const report = `packages/${slug}/etc/${slug}.api.md`;
  if (!git('ls-tree', commit, report)) return undefined;
  const { version } = JSON.parse(git('show', `${commit}:packages/${slug}/package.json`)) as Package;
  const exported = git('show', `${commit}:${report}`).matchAll(
    /^export (?:default |\w+ |\{ (?:\w+ as )?)(\w+)/gm,
  );
  return { commit, version, exports: [...new Set(Array.from(exported, ([, name]) => name))] };
}
