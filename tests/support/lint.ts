import path from 'node:path';
import { root } from '@exactkit/processes';
import exactkit from '@exactkit/eslint-plugin';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';

/** A file of the workspace's project that imports the packages, and whose place each sample takes. */
const filename = path.join(import.meta.dirname, 'imports.ts');

const typed: Linter.Config = {
  languageOptions: {
    parser: tseslint.parser,
    parserOptions: {
      project: 'tests/support/tsconfig.lint.json',
      tsconfigRootDir: root,
      // In CI the parser would otherwise read the file from disk, once.
      disallowAutomaticSingleRunInference: true,
    },
  },
};

const linter = new Linter({ cwd: root });
const config = [typed, exactkit.configs.strict];

/** What the strict config reports in a module. */
export function lint(code: string, settings = {}): Linter.LintMessage[] {
  const messages = linter.verify(code, [...config, { settings }], filename);
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message}\n${code}`);
  return messages;
}

/** The module after `--fix`, and then each suggestion in turn. */
export function repaired(code: string): string {
  const { output, messages } = linter.verifyAndFix(code, config, filename);
  const fix = messages.flatMap(({ suggestions = [] }) => suggestions).at(0)?.fix;
  return fix ? repaired(output.slice(0, fix.range[0]) + fix.text + output.slice(fix.range[1])) : output;
}

/** The module after one run of `--fix` with `configs.migrate`. */
export const migrated = (code: string, settings = {}): string =>
  linter.verifyAndFix(code, [typed, exactkit.configs.migrate, { settings }], filename).output;
