import type { Version } from '@exactkit/compilers';
import { Random } from '../../soundness/random.js';
import { modules } from '../../support/imports.js';
import { crossedProgram, soundnessProgram, wrappedPrograms } from './programs.js';
import { refusals, stall, type Build } from './refusals.js';

/** A program that a release took and today's build refuses, or one that stalls the compiler today. */
export interface Break {
  program: string;
  error: string;
  /** The short commits of the releases that took it. */
  takenBy: string[];
}

/** Distinct programs from `seed`, in batches: `count` crossed ones, and a tenth as many of the soundness generator's. */
export function generate(count: number, seed: number): string[][] {
  const random = new Random(seed);
  const several = (length: number, make: (random: Random) => string): string[] =>
    Array.from({ length }, () => make(random));
  const programs = [
    ...new Set([...several(count, crossedProgram), ...several(count / 10, soundnessProgram)]),
  ];
  const size = 2000;
  return Array.from({ length: Math.ceil(programs.length / size) }, (_batch, at) =>
    programs.slice(at * size, (at + 1) * size),
  );
}

/** Every function as a value, in a batch for each package. A stall is likeliest here, and a small batch finds it soonest. */
export const wrapped = Object.values(modules).map((exported) =>
  Object.keys(exported).flatMap(wrappedPrograms),
);

/** Compiles `batches` with today's build, and what that refuses with each of `releases`. */
export async function findBreaks(
  version: Version,
  releases: ReadonlyMap<string, Build>,
  batches: string[][],
): Promise<{ taken: string[]; breaks: Break[] }> {
  const taken: string[] = [];
  const breaks: Break[] = [];
  for (const programs of batches) {
    const today = await refusals(version, { modules }, programs);
    taken.push(...programs.filter((program) => !today.has(program)));
    const refused = [...today.keys()].filter((program) => today.get(program) !== stall);
    const then = await Promise.all(
      Array.from(releases, async ([commit, build]) => ({
        commit,
        errors: await refusals(version, build, refused),
      })),
    );
    for (const [program, error] of today) {
      const takers = error === stall ? [] : then.filter(({ errors }) => !errors.has(program));
      if (error === stall || takers.length > 0)
        breaks.push({ program, error, takenBy: takers.map(({ commit }) => commit.slice(0, 7)) });
    }
  }
  return { taken, breaks };
}
