import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import parseChangeset from '@changesets/parse';
import { packagesIn } from '../../internal/catalog/src/index.js';

/**
 * The packages whose API report changed since the branch left `base`, with neither a new changeset nor a new
 * version. A report includes the bundled types, so a change to `@exactkit/types` shows in each package it reaches.
 */
export function unannounced(root: string, base: string): string[] {
  const git = (...args: string[]): string =>
    execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe' }).trim();
  const since = git('merge-base', base, 'HEAD');
  const changed =
    `${git('diff', '--name-only', '--no-renames', since)}\n${git('ls-files', '--others', '--exclude-standard')}`.split(
      '\n',
    );

  const announced = changed
    .filter((file) => /^\.changeset\/(?!README).+\.md$/.test(file) && fs.existsSync(path.join(root, file)))
    .flatMap((file) => parseChangeset(fs.readFileSync(path.join(root, file), 'utf8')).releases)
    .filter(({ type }) => type !== 'none')
    .map(({ name }) => name);

  const versionAtBase = (slug: string): string | undefined => {
    const manifest = `packages/${slug}/package.json`;
    return (
      git('ls-tree', since, manifest) &&
      (JSON.parse(git('show', `${since}:${manifest}`)) as { version: string }).version
    );
  };

  return packagesIn(root)
    .filter(
      ({ slug, name, version }) =>
        changed.includes(`packages/${slug}/etc/${slug}.api.md`) &&
        !announced.includes(name) &&
        versionAtBase(slug) === version,
    )
    .map(({ name }) => name);
}
