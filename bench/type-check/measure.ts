import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { checkModule, type Version } from '@exactkit/compilers';

export interface Cost {
  instantiations: number;
  /** How many types the compiler made. Some stalls show here alone. */
  types: number;
  milliseconds: number;
  /** The code of the first compile error, if there is one. */
  error: string | undefined;
}

/** What it costs a fresh compiler to check `source`. */
export async function measure(version: Version, source: string): Promise<Cost> {
  // With several threads, 7.1 counts an instantiation once in each.
  const flags = version === '7.1' ? ['--singleThreaded'] : [];
  const output = await checkModule(version, source, path.join(import.meta.dirname, '..'), [
    '--extendedDiagnostics',
    ...flags,
  ]);

  const figure = (label: string): number => {
    const found = new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output);
    if (!found) throw new Error(`The compiler printed no "${label}":\n${output}`);
    return Number(found[1]);
  };
  return {
    instantiations: figure('Instantiations'),
    types: figure('Types'),
    milliseconds: figure('Check time') * 1000,
    error: /error (TS\d+)/.exec(output)?.[1],
  };
}

/** The size of the declaration file that `source` gives. */
export async function declarationBytes(source: string): Promise<number> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'exactkit-declarations-'));
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', folder];
  await checkModule('7.1', source, path.join(import.meta.dirname, '..'), flags);
  const { size } = await fs.stat(path.join(folder, 'main.d.ts'));
  await fs.rm(folder, { recursive: true });
  return size;
}
