import fs from 'node:fs';
import { tsc, type Version } from '@exactkit/compilers';
import { prelude as soundnessPrelude } from '../../soundness/samples.js';
import { modules } from '../../support/imports.js';
import { declarationOptions } from '../differences.js';
import { layOut } from '../lay-out.js';
import { prelude } from './arguments.js';

/** A release's packages, or today's if there are no `paths`. */
export interface Build {
  modules: Record<string, object>;
  paths?: Record<string, string[]>;
}

/** The verdict on a program for which the compiler had to be killed. */
export const stall = 'The compiler stalls.';

const namesIn = (build: Build): string[] => Object.values(build.modules).flatMap(Object.keys);

/** The first error of each of `programs` that does not compile with `build`, or whose declaration cannot be written. */
export async function refusals(
  version: Version,
  build: Build,
  programs: string[],
): Promise<Map<string, string>> {
  const newer = namesIn({ modules }).filter((name) => !namesIn(build).includes(name));
  const isTooNew = (program: string): boolean => program.split(/\W+/).some((word) => newer.includes(word));
  const found = await compile(
    version,
    build,
    programs.filter((program) => !isTooNew(program)),
  );
  for (const program of programs.filter(isTooNew)) found.set(program, 'It uses a newer export.');
  return found;
}

const perFile = 100;

/** Compiles all at once, one to a line. If the compiler stalls, it halves them until the cause stands alone. */
async function compile(version: Version, build: Build, programs: string[]): Promise<Map<string, string>> {
  if (programs.length === 0) return new Map();
  const imports = Object.entries(build.modules).map(
    ([name, exported]) => `import { ${Object.keys(exported).join(', ')} } from '${name}';`,
  );
  const header = [...imports, prelude, soundnessPrelude].join('\n');
  const firstLine = header.split('\n').length;
  const lines = programs.map((program, index) => program.replace('NAME', `program${index}`));
  const files = Array.from({ length: Math.ceil(lines.length / perFile) }, (_file, index) => {
    const text = lines.slice(index * perFile, (index + 1) * perFile).join('\n');
    return [`${index}.ts`, header + text] as const;
  });
  const compilerOptions = { ...declarationOptions, lib: ['es2022'], paths: build.paths };
  const folder = layOut([...files, ['tsconfig.json', JSON.stringify({ compilerOptions })]]);
  // Over ten times what a batch takes, so that a busy machine is not taken for a stall.
  const limit = (10_000 + 50 * programs.length) * (version === '7.1' ? 1 : 4);
  const { output, ok, stalled } = await tsc(version, [], folder, limit);
  fs.rmSync(folder, { recursive: true });

  if (stalled) {
    if (programs.length === 1) return new Map([[programs[0], stall]]);
    const half = Math.ceil(programs.length / 2);
    const halves = [programs.slice(0, half), programs.slice(half)];
    return new Map(
      (await Promise.all(halves.map((each) => compile(version, build, each)))).flatMap((each) => [...each]),
    );
  }
  const found = new Map<string, string>();
  for (const error of ok ? [] : output.split(/\n(?=\S)/).reverse()) {
    const [, file = '', line = '0', message = ''] = /^(\d+)\.ts\((\d+),\d+\): error (.*)/.exec(error) ?? [];
    // A compiler that crashed, or could not read the build, would otherwise seem to take every program.
    if (Number(line) < firstLine) throw new Error(`No program caused this:\n${error.slice(0, 1000)}`);
    found.set(programs[Number(file) * perFile + Number(line) - firstLine], message);
  }
  return found;
}
