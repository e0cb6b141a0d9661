import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import exactkit from '@exactkit/eslint-plugin';
import { keysOf } from '@exactkit/record-from-array';
import { table } from '../table.js';
import { filesOf } from './compile.js';
import { installCorpus, type Project } from './install.js';
import { lint, type Report } from './lint.js';
import { tryRules, type Trial } from './trial.js';

// Tries the lint plugin on other people's code. It fails if a fix adds a type error, or a second `--fix` changes a file.

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '0' }, list: { type: 'boolean' }, keep: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 0) throw new RangeError('--rounds takes a whole number');

const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-corpus-')));
const placeOf = ({ file, line, column }: Report): string => `${path.relative(home, file)}:${line}:${column}`;

/** The fastest of some lints without our rules and with them, taken in turns. */
function timeOf({ name, folder }: Project): [string, number, number, number] {
  const times = Array.from({ length: rounds }, () => [
    lint(folder, 'theirs').seconds,
    lint(folder, 'both').seconds,
  ]);
  const fastest = (column: number): number => Math.min(...times.map((pair) => pair[column]));
  return [name, filesOf(folder).length, fastest(0), fastest(1)];
}

function printTimes(projects: Project[]): void {
  const rows = projects.map(timeOf);
  const sum = (column: 1 | 2 | 3): number => rows.reduce((total, row) => total + row[column], 0);
  const cells = [...rows, ['All', sum(1), sum(2), sum(3)] as const].map(
    ([name, files, without, withOurs]) => [
      name,
      String(files),
      `${without.toFixed(1)} s`,
      `${withOurs.toFixed(1)} s`,
      `${((withOurs / without - 1) * 100).toFixed(1)}%`,
    ],
  );
  console.log(table(['Project', 'Files', 'Without', 'With', 'Added'], cells), '\n');
}

try {
  const projects = await installCorpus(home);
  if (rounds > 0) printTimes(projects);

  const trials = projects.map(({ folder }) => tryRules(folder));
  const reports = trials.flatMap((trial) => trial.reports);
  const suggestions = trials.flatMap((trial) => trial.suggestions);
  const errorsAfterFix = trials.flatMap((trial) => trial.errorsAfterFix);
  const total = (count: (trial: Trial) => number): number =>
    trials.reduce((sum, trial) => sum + count(trial), 0);
  const changedAgain = total((trial) => trial.changedBySecondFix);

  for (const report of values.list ? reports : [])
    console.log(
      `${placeOf(report)} ${report.ruleId ?? ''} ${report.messageId ?? ''}${report.fix ? ' (fixed)' : ''}`,
    );
  for (const { report, errors } of suggestions.filter((each) => each.errors.length > 0))
    console.log(`The suggestion at ${placeOf(report)} does not compile: ${errors[0]}`);
  for (const error of errorsAfterFix) console.log(`New after --fix: ${error}`);

  const rows = keysOf(exactkit.rules).map((rule) => {
    const isOfRule = ({ ruleId }: Report): boolean => ruleId === `@exactkit/${rule}`;
    const own = reports.filter(isOfRule);
    const offered = suggestions.filter(({ report }) => isOfRule(report));
    const failing = offered.filter(({ errors }) => errors.length > 0);
    return [
      rule,
      ...[
        own.length,
        rule === 'no-map-assertion' ? total(({ fixes }) => fixes) : 0,
        offered.length,
        failing.length,
      ].map(String),
    ];
  });
  console.log(
    `\n${table(['Rule', 'Reports', 'Fixes', 'Suggestions', 'Suggestions with new errors'], rows)}\n`,
  );
  console.log(
    `New type errors after --fix: ${errorsAfterFix.length}. Files changed by a second --fix: ${changedAgain}.`,
  );
  console.log(
    `New type errors after all suggestions: ${trials.flatMap((each) => each.errorsAfterSuggestions).length}.`,
  );
  const offers = total(({ fixes }) => fixes) + suggestions.length;
  console.log(
    `${offers} fixes and suggestions, for ${total(({ assertions }) => assertions.all)} assertions, of which ${total(({ assertions }) => assertions.claims)} are no cast to any, unknown, never or const.`,
  );
  process.exitCode = errorsAfterFix.length + changedAgain > 0 ? 1 : 0;
} finally {
  if (values.keep) console.log(`The projects are in ${home}`);
  else fs.rmSync(home, { recursive: true });
}
