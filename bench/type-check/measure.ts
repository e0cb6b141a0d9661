import fs from 'node:fs/promises';
import path from 'node:path';
import { tsc, type Version } from '@exactkit/compilers';

export interface Cost {
  instantiations: number;
  milliseconds: number;
  /** The code of the first compile error, if there is one. */
  error: string | undefined;
}

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
};

/** What it costs a fresh compiler to check `source`. */
export async function measure(version: Version, source: string): Promise<Cost> {
  const parent = path.join(import.meta.dirname, '../temp');
  await fs.mkdir(parent, { recursive: true });
  const folder = await fs.mkdtemp(path.join(parent, 'types-'));
  await fs.writeFile(path.join(folder, 'main.ts'), source);
  await fs.writeFile(
    path.join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['main.ts'] }),
  );
  // With several threads, 7.1 counts an instantiation once in each.
  const flags = version === '7.1' ? ['--singleThreaded'] : [];
  const { output } = await tsc(version, ['--project', folder, '--extendedDiagnostics', ...flags]);
  await fs.rm(folder, { recursive: true });

  const figure = (label: string): number => {
    const found = new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output);
    if (!found) throw new Error(`The compiler printed no "${label}":\n${output}`);
    return Number(found[1]);
  };
  return {
    instantiations: figure('Instantiations'),
    milliseconds: figure('Check time') * 1000,
    error: /error (TS\d+)/.exec(output)?.[1],
  };
}
