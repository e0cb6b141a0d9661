import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

// Builds the packages that have no `dist`, without turbo or pnpm: an install from git has neither on its path.
// In a package's folder it builds that package, and at the root the five that the root package holds.

const root = path.resolve(import.meta.dirname, '../..');
const packages = path.join(root, 'packages');
const byPnpm = fs.existsSync(path.join(root, 'node_modules/.pnpm'));

// pnpm runs `prepare` after every install in a checkout, where turbo does the building.
if (byPnpm && process.argv.includes('--unless-pnpm')) process.exit(0);

// npm installs the root alone, so the packages that the others bundle are linked here.
for (const folder of byPnpm ? [] : ['packages/types', 'internal/checks', 'internal/shared-types']) {
  const link = path.join(root, 'node_modules/@exactkit', path.basename(folder));
  fs.mkdirSync(path.dirname(link), { recursive: true });
  if (!fs.existsSync(link)) fs.symlinkSync(path.join(root, folder), link, 'junction');
}

const libraries = fs.readdirSync(packages).filter((name) => name !== 'eslint-plugin');
const wanted = process.cwd() === root ? libraries : [path.basename(process.cwd())];
for (const name of new Set(['types', ...wanted])) {
  const cwd = path.join(packages, name);
  if (fs.existsSync(path.join(cwd, 'dist/index.d.cts'))) continue;
  execFileSync(process.execPath, ['--import', 'tsx', path.join(import.meta.dirname, 'build-package.ts')], {
    cwd,
    stdio: 'inherit',
  });
}
