import { inspect } from 'node:util';
import type { ApiVersion, Patch } from '@exactkit/compilers';
import { execute } from '@exactkit/samples';
import { modules } from '../support/imports.js';
import { callsOf, consumerCompiler } from '../support/program.js';
import { declaredBatch, directBatch, type Batch } from './batch.js';
import { declarationsProgram } from './declarations-programs.js';
import { exactMapProgram } from './exact-map-programs.js';
import { exhaustiveProgram } from './exhaustive-programs.js';
import { genericProgram } from './generic-programs.js';
import { guardsProgram } from './guards-programs.js';
import { inhabitance } from './inhabits.js';
import { Random } from './random.js';
import { recordFromArrayProgram } from './record-from-array-programs.js';

export const grammars = {
  'exact-map': exactMapProgram,
  guards: guardsProgram,
  exhaustive: exhaustiveProgram,
  'record-from-array': recordFromArrayProgram,
  generic: genericProgram,
  declarations: declarationsProgram,
};

export interface Search {
  grammar: keyof typeof grammars;
  /** How many programs must compile and run. */
  count: number;
  seed: number;
  version?: ApiVersion;
  patch?: Patch;
}

export interface Result {
  ran: number;
  /** Programs that did not compile. The grammars make wrong calls on purpose. */
  refused: number;
  probes: number;
  findings: string[];
}

const batchSize = 200;

/** Runs generated programs, and holds each probed value to the type that the compiler gave it. */
export function search({ grammar, count, seed, version = '6.0', patch }: Search): Result {
  const random = new Random(seed);
  const compile = consumerCompiler(version, patch);
  const result: Result = { ran: 0, refused: 0, probes: 0, findings: [] };
  while (result.ran < count) {
    if (result.refused > 10 * (result.ran + batchSize))
      throw new Error(`Hardly any ${grammar} program compiles`);
    const programs = Array.from({ length: batchSize }, () =>
      grammars[grammar](random).replace(/\n\s*/g, ' '),
    );
    const batch = (grammar === 'declarations' ? declaredBatch : directBatch)(programs, compile);
    runBatch(programs, batch, count, result);
  }
  return result;
}

function runBatch(
  programs: string[],
  { source, typed, refused }: Batch,
  count: number,
  result: Result,
): void {
  const { checker } = typed;
  const probed = new Map(
    callsOf(typed, 'probe').map(({ arguments: [id, value] }) => [Number(id.getText()), value]),
  );
  let current = { program: '', hasCause: false };
  const report = (fault: string): void => void result.findings.push(`${current.program}\n  ${fault}`);

  const probe = (id: number, value: unknown): void => {
    const node = probed.get(id);
    if (!node) throw new Error(`No probe ${id}`);
    const type = checker.getTypeAtLocation(node);
    result.probes++;
    // An `any` may come out only of a program that put one in.
    if (!inhabits(value, type, /\bany\b/.test(current.program)))
      report(
        `${node.getText().slice(0, 40)} is ${inspect(value, { depth: 4, breakLength: Infinity })}, typed ${checker.typeToString(type)}`,
      );
  };
  const cause = (holds: boolean): void => void (current.hasCause = holds);

  const exported = execute(source, modules, { probe, cause }) as { token: symbol; programs: (() => void)[] };
  const inhabits = inhabitance(typed, exported.token);

  for (const [index, program] of programs.entries()) {
    if (result.ran === count) return;
    if (refused.has(index)) {
      result.refused++;
      continue;
    }
    result.ran++;
    current = { program, hasCause: false };
    try {
      exported.programs[index]();
    } catch (error) {
      // A well-typed call may fail only on an absent or repeated key, which the program tells `cause` of first.
      if (!(error instanceof RangeError && current.hasCause)) report(String(error));
    }
  }
}
