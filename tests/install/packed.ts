import fs from 'node:fs';
import path from 'node:path';
import { installLines, packages, tarballOf, type Package } from '@exactkit/catalog';
import { root } from '@exactkit/processes';
import { beforeAll } from 'vitest';
import { scratchFolder, shell } from './user.js';

export const named = (wanted: string): Package => packages.filter(({ slug }) => slug === wanted)[0];

interface Tarballs {
  /** The folder that holds them. */
  scratch: string;
  pathOf: (of: Package) => string;
  /** Copies a tarball into `project`, and installs it with the line that the docs give. */
  install: (project: string, of: Package, client: string) => Promise<void>;
}

/** Packs every package before the tests of a file. */
export function packedTarballs(): Tarballs {
  const scratch = scratchFolder();
  const pathOf = (of: Package): string => path.join(scratch, tarballOf(of));
  beforeAll(() =>
    shell(
      root,
      `GITHUB_SERVER_URL=https://example.com GITHUB_REPOSITORY=us/kit pnpm exec tsx scripts/tarballs.ts "${scratch}"`,
    ),
  );
  return {
    scratch,
    pathOf,
    async install(project, of, client) {
      fs.copyFileSync(pathOf(of), path.join(project, tarballOf(of)));
      const lines: Record<string, string> = installLines(of, false);
      await shell(project, lines[client.split(' ')[0]], client);
    },
  };
}
