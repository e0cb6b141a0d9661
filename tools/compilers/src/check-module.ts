import fs from 'node:fs/promises';
import path from 'node:path';
import { tsc, type Version } from './compilers.js';

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
};

/** What a fresh `tsc` prints for `source`, as a file `main.ts` that imports from the package in `home`. */
export async function checkModule(
  version: Version,
  source: string,
  home: string,
  flags: string[] = [],
): Promise<string> {
  await fs.mkdir(path.join(home, 'temp'), { recursive: true });
  const folder = await fs.mkdtemp(path.join(home, 'temp', 'module-'));
  await fs.writeFile(path.join(folder, 'main.ts'), source);
  await fs.writeFile(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { output } = await tsc(version, flags, folder);
  await fs.rm(folder, { recursive: true });
  return output;
}
