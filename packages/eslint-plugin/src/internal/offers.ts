import type { TSESLint } from '@typescript-eslint/utils';
import { cached } from './cached.js';
import type { TypedFile } from './context.js';
import { importEdits, isInstalled, moduleOf, seesImports } from './imports.js';
import { editsFor, missingImports, type Rewrite } from './rewrite.js';
import { leavesATypeUnused } from './unused-types.js';

/** The rewrites that all rules offer in a file. */
const offersIn = cached<TypedFile, Rewrite[]>(() => []);

/** `rewrite`, if it can be written at its place. It then counts among the file's offers. */
export function offered(file: TypedFile, rewrite: Rewrite | undefined): Rewrite | undefined {
  if (!rewrite || !seesImports(file, rewrite.replaced) || leavesATypeUnused(file, rewrite)) return undefined;
  offersIn(file).push(rewrite);
  return rewrite;
}

/** ESLint fixes a file in ten passes, and takes one edit of its imports in each. So a migration adds all at once. */
const allImportsOf = cached((file: TypedFile) =>
  importEdits(
    file,
    offersIn(file).flatMap((each) =>
      isInstalled(file, each.helper.from, each.replaced) ? missingImports(file, each) : [],
    ),
  ),
);

/** How many characters the offers of a file have carried so far, by their kind and helper. */
const spentIn = cached<TypedFile, Map<string, number>>(() => new Map());

/**
 * The edits of one offer. ESLint joins them into one, with all the text between the import and the report. So once
 * those add up to 16 times the file, the later reports wait: taking any earlier offer adds the import, and frees them.
 */
function affordableEdits(file: TypedFile, rewrite: Rewrite, isFix: boolean): TSESLint.RuleFix[] | undefined {
  const [code, missing] = [editsFor(file, rewrite), missingImports(file, rewrite)];
  if (missing.length === 0) return code;
  const account = `${isFix} ${rewrite.helper.name}`;
  const spent = (spentIn(file).get(account) ?? 0) + rewrite.replaced.range[0];
  spentIn(file).set(account, spent);
  if (spent > Math.max(16 * file.source.text.length, 50_000)) return undefined;
  return [...(isFix && file.settings.migrate ? allImportsOf(file) : importEdits(file, missing)), ...code];
}

/** The part of a report that offers `rewrite`: a fix if it `isSafe` or the file is migrated, and otherwise a suggestion. */
export function offerOf(
  file: TypedFile,
  rewrite: Rewrite,
  isSafe: boolean,
): Pick<TSESLint.ReportDescriptor<'useHelper'>, 'fix' | 'suggest'> {
  const isFix = (isSafe || file.settings.migrate) && isInstalled(file, rewrite.helper.from, rewrite.replaced);
  const edits = affordableEdits(file, rewrite, isFix);
  if (!edits) return {};
  const data = { name: rewrite.helper.name, module: moduleOf(file, rewrite.helper.from) };
  return isFix ? { fix: () => edits } : { suggest: [{ messageId: 'useHelper', data, fix: () => edits }] };
}
