import fs from 'node:fs';
import type { Rule } from 'eslint';
import { compilerFor, newErrors } from './compile.js';
import { lint, type Report } from './lint.js';

/** What the rules make of one project. */
export interface Trial {
  /** The reports on the sources as published. */
  reports: Report[];
  errorsAfterFix: string[];
  changedBySecondFix: number;
  /** Each suggestion that is left after `--fix`, with the new errors in its file when it is applied alone. */
  suggestions: { report: Report; errors: string[] }[];
  errorsAfterSuggestions: string[];
}

const read = (file: string): string => fs.readFileSync(file, 'utf8');

const applied = (before: string, { range, text }: Rule.Fix): string =>
  before.slice(0, range[0]) + text + before.slice(range[1]);

/** Lints the project, fixes it, and then takes every suggestion. It changes the sources. */
export function tryRules(folder: string): Trial {
  const compile = compilerFor(folder);
  const published = compile();
  const { reports } = lint(folder, 'ours');

  // A file without a report has nothing to fix.
  const files = [...new Set(reports.map(({ file }) => file))];
  lint(folder, 'ours', { fix: true, files });
  const fixed = compile();
  const second = lint(folder, 'ours', { fix: true, files });

  const suggestions = second.reports.flatMap((report) =>
    (report.suggestions ?? []).map(({ fix }) => ({
      report,
      errors: newErrors(fixed, compile({ file: report.file, text: applied(read(report.file), fix) })),
    })),
  );
  takeSuggestions(folder, second.reports);

  return {
    reports,
    errorsAfterFix: newErrors(published, fixed),
    changedBySecondFix: second.changedFiles,
    suggestions,
    errorsAfterSuggestions: newErrors(published, compile()),
  };
}

/** Applies suggestions in rounds, as ESLint does fixes: two that add an import overlap. */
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
