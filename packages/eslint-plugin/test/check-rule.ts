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
  /** What the message is filled with. */
  data?: Record<string, string>;
  /** The code after each pass of `--fix`. */
  fixed?: string | string[];
  /** Whether `configs.migrate` makes the suggestion a fix. Without it, the case must stay a suggestion there. */
  isMigrated?: boolean;
  /** The code after the first report's suggestion. Without it, no report may have one. */
  suggested?: string;
  settings?: Record<string, unknown>;
}

/** A case with a suggestion is run under `configs.migrate` too. */
function withMigration(reported: Reported): Reported[] {
  const { suggested, isMigrated, settings, ...rest } = reported;
  if (!suggested || settings) return [reported];
  const outcome = isMigrated ? { fixed: suggested } : { suggested };
  return [reported, { ...rest, ...outcome, settings: { exactkit: { migrate: true } } }];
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
    invalid: cases.invalid
      .flatMap(withMigration)
      .map(({ code, reports, data, fixed = null, suggested, settings = {} }) => ({
        code,
        filename,
        settings,
        output: fixed,
        errors: [reports].flat().map((messageId, index) => ({
          messageId,
          ...(data && { data }),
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
