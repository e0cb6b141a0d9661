import type { TSESLint } from '@typescript-eslint/utils';
import { cached } from './cached.js';
import type { TypedFile } from './context.js';
import { moduleOf } from './imports.js';
import { editsFor, type Rewrite } from './rewrite.js';

/** The message of every suggestion to call a helper. */
export const USE_HELPER = 'Use {{name}} from {{module}}.';

/** How many characters the offers of a file have carried so far, by their kind and helper. */
const spentIn = cached<TypedFile, Map<string, number>>(() => new Map());

/**
 * The edits of one offer. ESLint joins them into one, with all the text between the import and the report. So once
 * those add up to 16 times the file, the later reports wait: taking any earlier offer adds the import, and frees them.
 */
function affordableEdits(
  file: TypedFile,
  rewrite: Rewrite,
  kind: 'fix' | 'suggestion',
): TSESLint.RuleFix[] | undefined {
  const { code, imports } = editsFor(file, rewrite);
  if (imports.length === 0) return code;
  const account = `${kind} ${rewrite.helper.name}`;
  const spent = (spentIn(file).get(account) ?? 0) + rewrite.replaced.range[0];
  spentIn(file).set(account, spent);
  return spent > Math.max(16 * file.source.text.length, 50_000) ? undefined : [...imports, ...code];
}

/** The fix of a report. */
export function fix(file: TypedFile, rewrite: Rewrite): TSESLint.ReportFixFunction {
  return () => affordableEdits(file, rewrite, 'fix') ?? null;
}

/** The suggestions of a report: the rewrite, or none. */
export function suggest(
  file: TypedFile,
  rewrite: Rewrite | undefined,
): TSESLint.ReportSuggestionArray<'useHelper'> {
  const edits = rewrite && affordableEdits(file, rewrite, 'suggestion');
  if (!edits) return [];
  const data = { name: rewrite.helper.name, module: moduleOf(file, rewrite.helper) };
  return [{ messageId: 'useHelper', data, fix: () => edits }];
}
