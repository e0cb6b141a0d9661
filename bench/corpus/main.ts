import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { programMaker, projectIn } from '@exactkit/compilers';
import exactkit from '@exactkit/eslint-plugin';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { installCorpus } from './install.js';

// Takes every fix and suggestion of the lint plugin in other people's code, and fails if that adds a type error.

/** With the packages imported, no two offers overlap at the imports. */
const imports = ['exact-map', 'guards', 'record-from-array']
  .map((slug, index) => `import * as exactkit${index} from '@exactkit/${slug}';`)
  .join(' ');

/** The type errors of a program. An error has no line, since an offer moves lines. */
const errorsOf = (program: ts.Program): string[] =>
  [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
    ({ file, code, messageText }) =>
      `${file?.fileName ?? ''}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`,
  );

/** Takes the offers in `texts`, and says how many. One that holds another waits for the next round. */
function takeOffers(folder: string, program: ts.Program, texts: Map<string, string>): number {
  const typed = { languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } } };
  const linter = new Linter({ cwd: folder });
  let taken = 0;
  for (const [file, text] of texts) {
    // The projects' own comments name rules that are not loaded.
    const messages = linter.verify(text, [typed, exactkit.configs.strict], {
      filename: file,
      allowInlineConfig: false,
    });
    const fatal = messages.find((message) => message.fatal);
    if (fatal) throw new Error(`${file}: ${fatal.message}`);
    let [changed, editedFrom] = [text, Infinity];
    const offers = messages.flatMap(({ fix, suggestions }) => fix ?? suggestions?.[0]?.fix ?? []);
    for (const { range, text } of offers.sort((left, right) => right.range[0] - left.range[0])) {
      if (range[1] > editedFrom) continue;
      [changed, editedFrom] = [changed.slice(0, range[0]) + text + changed.slice(range[1]), range[0]];
      taken++;
    }
    texts.set(file, changed);
  }
  return taken;
}

const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-corpus-')));
for (const { name, folder } of await installCorpus(home)) {
  const { fileNames, options } = projectIn(folder);
  const makeProgram = programMaker('6.0', options);
  const texts = new Map(fileNames.map((file) => [file, `${fs.readFileSync(file, 'utf8')}\n${imports}\n`]));
  const before = errorsOf(makeProgram([], texts));
  let offers = 0;
  for (let taken = 1; taken > 0; offers += taken) taken = takeOffers(folder, makeProgram([], texts), texts);
  const added = errorsOf(makeProgram([], texts)).filter((error) => !before.includes(error));
  console.log([`${name}: ${offers} offers taken, ${added.length} new type errors`, ...added].join('\n'));
  if (added.length > 0) process.exitCode = 1;
}
fs.rmSync(home, { recursive: true });
