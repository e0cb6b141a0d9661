import { inspect } from 'node:util';
import { execute, type ApiVersion } from '@exactkit/compilers';
import { importEverything, modules } from '../support/imports.js';
import { callsOf, consumerCompiler, type Compiled, type Patch } from '../support/program.js';
import { exactMapProgram } from './exact-map-programs.js';
import { exhaustiveProgram } from './exhaustive-programs.js';
import { guardsProgram } from './guards-programs.js';
import { inhabitance } from './inhabits.js';
import { Random } from './random.js';
import { recordFromArrayProgram } from './record-from-array-programs.js';
import { prelude } from './samples.js';

export const grammars = {
  'exact-map': exactMapProgram,
  guards: guardsProgram,
  exhaustive: exhaustiveProgram,
  'record-from-array': recordFromArrayProgram,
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
    runBatch(programs, compile, count, result);
  }
  return result;
}

function runBatch(
  programs: string[],
  compile: (source: string) => Compiled,
  count: number,
  result: Result,
): void {
  // One program to a line, so that a line number says which one an error belongs to.
  const header = `${importEverything}${prelude}export const programs = [\n`;
  const firstLine = header.split('\n').length - 1;
  let nextId = 0;
  const body = programs.map(
    (program) => `() => { ${program.replaceAll('probe(', () => `probe(${nextId++}, `)} },`,
  );
  const compiled = compile(`${header}${body.join('\n')}\n];`);
  const { api, checker, file, errors } = compiled;
  const refused = new Set(
    errors.map(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line - firstLine),
  );
  if ([...refused].some((index) => index < 0)) {
    throw new Error(
      `The prelude does not compile: ${api.flattenDiagnosticMessageText(errors[0].messageText, '\n')}`,
    );
  }

  const probed = new Map(
    callsOf(compiled, 'probe').map(({ arguments: [id, value] }) => [Number(id.getText()), value]),
  );
  let report: (fault: string) => void;
  const probe = (id: number, value: unknown): void => {
    const node = probed.get(id);
    if (!node) throw new Error(`No probe ${id}`);
    const type = checker.getTypeAtLocation(node);
    result.probes++;
    if (!inhabits(value, type))
      report(
        `${node.getText().slice(0, 40)} is ${inspect(value, { depth: 4, breakLength: Infinity })}, typed ${checker.typeToString(type)}`,
      );
  };

  const exported = execute(file.text, modules, { probe }) as { token: symbol; programs: (() => void)[] };
  const inhabits = inhabitance(compiled, exported.token);

  for (const [index, program] of programs.entries()) {
    if (result.ran === count) return;
    if (refused.has(index)) {
      result.refused++;
      continue;
    }
    result.ran++;
    report = (fault) => result.findings.push(`${program}\n  ${fault}`);
    try {
      exported.programs[index]();
    } catch (error) {
      // An absent or repeated key is the one error that a well-typed call may give.
      if (!(error instanceof RangeError)) report(String(error));
    }
  }
}
