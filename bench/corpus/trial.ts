import fs from 'node:fs';
import path from 'node:path';
import type { Rule } from 'eslint';
import { countAssertions, type Assertions } from './assertions.js';
import { compilerFor, filesOf, newErrors } from './compile.js';
import { lint, type Report } from './lint.js';

/** What the rules make of one project. */
export interface Trial {
  /** The reports on the sources as published. */
  reports: Report[];
  assertions: Assertions;
  /** How many reports `--fix` removes. */
  fixes: number;
  errorsAfterFix: string[];
  changedBySecondFix: number;
  /** Each suggestion that is left after `--fix`. If all together add an error to its file, `errors` are those that it adds alone. */
  suggestions: { report: Report; errors: string[] }[];
  errorsAfterSuggestions: string[];
}

const read = (file: string): string => fs.readFileSync(file, 'utf8');

const applied = (before: string, { range, text }: Rule.Fix): string =>
  before.slice(0, range[0]) + text + before.slice(range[1]);

/** With the packages imported, no two offers overlap, and none waits for another. */
const imports = ['exact-map', 'guards', 'record-from-array']
  .map((slug, index) => `import * as exactkit${index} from '@exactkit/${slug}';`)
  .join(' ');

/** Lints the project, fixes it, and then takes every suggestion. It changes the sources. */
export function tryRules(folder: string): Trial {
  const assertions = countAssertions(filesOf(folder));
  const compile = compilerFor(folder);
  const published = compile();
  const { reports } = lint(folder, 'ours');

  // A file without a report has nothing to fix.
  const files = [...new Set(reports.map(({ file }) => file))];
  lint(folder, 'ours', { fix: true, files });
  const fixed = compile();

  for (const file of files) fs.writeFileSync(file, `${read(file)}\n${imports}\n`);
  const second = lint(folder, 'ours', { fix: true, files });
  const offers = second.reports.flatMap((report) =>
    (report.suggestions ?? []).map(({ fix }) => ({ report, fix })),
  );
  const before = new Map(files.map((file) => [file, read(file)]));
  takeSuggestions(folder, second.reports);
  const errorsAfterSuggestions = newErrors(published, compile());

  const isSuspect = (file: string): boolean =>
    errorsAfterSuggestions.some((error) => error.startsWith(path.relative(folder, file)));
  const after = new Map(files.map((file) => [file, read(file)]));
  for (const [file, text] of before) fs.writeFileSync(file, text);
  const suggestions = offers.map(({ report, fix }) => ({
    report,
    errors: isSuspect(report.file)
      ? newErrors(fixed, compile({ file: report.file, text: applied(read(report.file), fix) }))
      : [],
  }));
  for (const [file, text] of after) fs.writeFileSync(file, text);

  return {
    reports,
    assertions,
    fixes: reports.length - second.reports.length,
    errorsAfterFix: newErrors(published, fixed),
    changedBySecondFix: second.changedFiles,
    suggestions,
    errorsAfterSuggestions,
  };
}

/** Applies suggestions in rounds, as ESLint does fixes: an assertion may lie inside another. */
function takeSuggestions(folder: string, reports: Report[]): void {
  const offers = reports.flatMap(({ file, suggestions = [] }) =>
    suggestions.map(({ fix }) => ({ file, fix })),
  );
  if (offers.length === 0) return;
  const editedFrom = new Map<string, number>();
  for (const { file, fix } of offers.sort((left, right) => right.fix.range[1] - left.fix.range[1])) {
    if (fix.range[1] > (editedFrom.get(file) ?? Infinity)) continue;
    fs.writeFileSync(file, applied(read(file), fix));
    editedFrom.set(file, fix.range[0]);
  }
  takeSuggestions(folder, lint(folder, 'ours', { files: [...editedFrom.keys()] }).reports);
}
