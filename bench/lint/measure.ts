import path from 'node:path';
import { consumerOptions, programMaker } from '@exactkit/compilers';
import exactkit from '@exactkit/eslint-plugin';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';

const makeProgram = programMaker('6.0', consumerOptions);
const file = path.join(import.meta.dirname, 'workload.ts');

/** What `configs.strict` takes and gives for a file that the compiler has already checked, as it has in an editor. */
export function measureLint(source: string): { milliseconds: number; bytes: number } {
  const program = makeProgram([], new Map([[file, source]]));
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (errors.length > 0) throw new Error(`The workload does not compile: TS${errors[0].code}`);
  const typed = { languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } } };
  const linter = new Linter({ cwd: import.meta.dirname });
  const start = performance.now();
  const messages = linter.verify(source, [typed, exactkit.configs.strict], file);
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(fatal.message);
  return { milliseconds: performance.now() - start, bytes: JSON.stringify(messages).length };
}
