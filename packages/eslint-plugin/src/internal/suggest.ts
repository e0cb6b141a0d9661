import type { TSESLint } from '@typescript-eslint/utils';
import type { TypedFile } from './context.js';
import { moduleOf } from './imports.js';
import { fixFor, type Rewrite } from './rewrite.js';

/** The message of every suggestion to call a helper. */
export const USE_HELPER = 'Use {{name}} from {{module}}.';

/** The suggestions of a report: the rewrite, or none. */
export function suggest(
  file: TypedFile,
  rewrite: Rewrite | undefined,
): TSESLint.ReportSuggestionArray<'useHelper'> {
  if (!rewrite) return [];
  const data = { name: rewrite.helper.name, module: moduleOf(file, rewrite.helper) };
  return [{ messageId: 'useHelper', data, fix: fixFor(file, rewrite) }];
}
