import registry from '../../../config/registry.json' with { type: 'json' };
import type { Package } from './packages.js';

/** Whether the packages are on npm. Every install line in the docs follows this one setting. */
export const isPublished: boolean = registry.published;

/** The name of a package's tarball. */
export const tarballOf = ({ slug, version }: Package): string => `exactkit-${slug}-${version}.tgz`;

/** The command that installs one version of a package, with each client. */
export function installLines(
  release: Package,
  published = isPublished,
): Record<'npm' | 'pnpm' | 'yarn' | 'bun', string> {
  const { slug, name, version } = release;
  const flags = `${slug === 'eslint-plugin' ? ' -D' : ''}${published ? ' -E' : ''}`;
  const source = published ? `${name}@${version}` : `./${tarballOf(release)}`;
  return {
    npm: `npm install${flags} ${source}`,
    pnpm: `pnpm add${flags} ${source}`,
    yarn: `yarn add${flags} ${published ? source : `${name}@file:${source}`}`,
    bun: `bun add${flags} ${source}`,
  };
}
