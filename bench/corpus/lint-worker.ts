import { text } from 'node:stream/consumers';
import exactkit from '@exactkit/eslint-plugin';
import { ESLint } from 'eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import type { Job, Lint } from './lint.js';

const { folder, rules, fix, files } = JSON.parse(await text(process.stdin)) as Job;

const eslint = new ESLint({
  cwd: folder,
  passOnNoPatterns: true,
  fix,
  // The projects' own comments name rules that are not loaded.
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: defineConfig(
    rules === 'ours' ? tseslint.configs.base : tseslint.configs.recommendedTypeChecked,
    rules === 'theirs' ? {} : exactkit.configs.strict,
    { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: folder } } },
  ),
});

const start = performance.now();
const results = await eslint.lintFiles(files);
const seconds = (performance.now() - start) / 1000;
await ESLint.outputFixes(results);

const messages = results.flatMap(({ filePath, messages }) =>
  messages.map((each) => ({ ...each, file: filePath })),
);
const fatal = messages.find((each) => each.fatal);
if (fatal) throw new Error(`${fatal.file}: ${fatal.message}`);

const outcome: Lint = {
  reports: messages.filter(({ ruleId }) => ruleId?.startsWith('@exactkit/')),
  changedFiles: results.filter(({ output }) => output !== undefined).length,
  seconds,
};
console.log(JSON.stringify(outcome));
