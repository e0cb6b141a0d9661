import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packages, tarballOf } from '../tools/catalog/src/index.js';

// Packs every built package into `tarballs`, or into the folder that is given.

const folder = path.resolve(process.argv.at(2) ?? 'tarballs');
fs.mkdirSync(folder, { recursive: true });

for (const each of packages) {
  const tarball = path.join(folder, tarballOf(each));
  // On Windows, pnpm may be a script that only a shell can run.
  const shell = process.platform === 'win32';
  execFileSync('pnpm', ['pack', '--out', shell ? `"${tarball}"` : tarball], {
    cwd: each.folder,
    shell,
    stdio: 'pipe',
  });
  console.log(tarball);
}
