import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { run, type Outcome } from '@exactkit/processes';
import type ts from 'typescript';

/** The TypeScript versions that the packages support. */
export const versions = ['5.4', '5.9', '6.0', '7.1'] as const;
export type Version = (typeof versions)[number];

/** The versions that a test run takes: the oldest and the newest, or for `test:compilers` those in between. */
export const testedVersions: Version[] =
  process.env.COMPILERS === 'between' ? versions.slice(1, -1) : ['5.4', '7.1'];

/** Runs one version's `tsc`, for at most `limit` milliseconds if one is given. */
export function tsc(
  version: Version,
  args: readonly string[],
  cwd?: string,
  limit?: number,
): Promise<Outcome> {
  const [command, ...before] = commandOf(version);
  return run(command, [...before, '--pretty', 'false', ...args], cwd, process.env, limit);
}

/** Each version is installed under an alias, so none of them is on the path. */
function commandOf(version: Version): string[] {
  const home = fs.realpathSync(path.join(import.meta.dirname, '../node_modules', `typescript-${version}`));
  const launcher = path.join(home, 'bin/tsc');
  if (version !== '7.1') return [process.execPath, launcher];
  // The binary itself: killing its launcher would leave it running.
  const manifest = `@typescript/typescript-${process.platform}-${process.arch}/package.json`;
  return [path.join(createRequire(launcher).resolve(manifest), '../lib/tsc')];
}

/** The versions that have a compiler API. */
export type ApiVersion = Exclude<Version, '7.1'>;

/** Loads one version's compiler API. */
export function loadApi(version: ApiVersion): typeof ts {
  return createRequire(import.meta.url)(`typescript-${version}`) as typeof ts;
}
