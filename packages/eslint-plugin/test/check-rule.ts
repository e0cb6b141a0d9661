import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, expect, test } from 'vitest';
import { errorsIn, project } from './compile.js';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = test;

type RuleModule = Parameters<RuleTester['run']>[1];

/** Code that a rule reports once, unless `reports` lists more. */
export interface Reported {
  code: string;
  /** The id of each message. */
  reports: string | string[];
  /** The code after each pass of `--fix`. */
  fixed?: string | string[];
  /** The code after the first report's suggestion. Without it, no report may have one. */
  suggested?: string;
  settings?: Record<string, unknown>;
}

/** Runs the rule tester, and compiles every case and everything that a fix or a suggestion makes of it. */
export function checkRule(name: string, rule: object, cases: { valid: string[]; invalid: Reported[] }): void {
  const tester = new RuleTester({
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: project, projectService: false },
    },
  });
  const filename = 'file.ts';
  const suggestionId = name === 'no-inferred-predicate' ? 'returnBoolean' : 'useHelper';

  tester.run(name, rule as RuleModule, {
    valid: cases.valid.map((code) => ({ code, filename })),
    invalid: cases.invalid.map(({ code, reports, fixed = null, suggested, settings = {} }) => ({
      code,
      filename,
      settings,
      output: fixed,
      errors: [reports].flat().map((messageId, index) => ({
        messageId,
        suggestions: suggested && index === 0 ? [{ messageId: suggestionId, output: suggested }] : [],
      })),
    })),
  });

  test(`${name} links to its page`, () => {
    expect(rule).toMatchObject({ meta: { docs: { url: `https://example.com/rules/${name}` } } });
  });

  test(`${name}: each case compiles, before and after`, () => {
    const outputs = cases.invalid.flatMap(({ code, fixed = [], suggested = [] }) =>
      [code, fixed, suggested].flat(),
    );
    expect(errorsIn([...cases.valid, ...outputs])).toEqual([]);
  });
}
