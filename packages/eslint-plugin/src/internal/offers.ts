import type { TSESLint } from '@typescript-eslint/utils';
import { cached } from './cached.js';
import type { Node, TypedFile } from './context.js';
import { importEdits, isInstalled, moduleOf, seesImports } from './imports.js';
import { editsFor, missingImports, type Rewrite } from './rewrite.js';
import { leavesATypeUnused } from './unused-types.js';
import { chainFrom, isWritten } from './usage.js';

/** A rewrite, and who may apply it. */
export interface Offer extends Rewrite {
  /**
   * When `--fix` applies it. It must then compile, add no throw and keep every result. `'migration'` is for a change that
   * people should choose to make, as one that may leave an import unused. Without this, it is a suggestion.
   */
  fixedIn?: 'any config' | 'migration' | undefined;
}

/** What a suggestion must say, because it may change what the program does. */
const EFFECTS: Partial<Record<string, string>> = {
  orThrow: ' It throws if the value is null or undefined.',
  ensure: ' It throws if the value fails the check.',
  getOrThrow: ' It throws if the key is missing.',
  toError: ' It makes a new Error of anything else that was thrown.',
};

const isFix = (file: TypedFile, { fixedIn, helper, replaced }: Offer): boolean =>
  (fixedIn === 'any config' || (fixedIn === 'migration' && file.settings.migrate)) &&
  isInstalled(file, helper.from, replaced);

/** The fixes of all rules in a file. */
const fixesIn = cached<TypedFile, Rewrite[]>(() => []);

/** `offer`, if it can be written at its place. */
export function offered(file: TypedFile, offer: Offer | undefined): Offer | undefined {
  if (!offer || !seesImports(file, offer.replaced) || leavesATypeUnused(file, offer)) return undefined;
  if (endsReactivity(file, offer.replaced)) return undefined;
  if (isFix(file, offer)) fixesIn(file).push(offer);
  return offer;
}

/** Svelte notices `user.name = …` and `bind:value={user.name}` by the variable that they start with. A call has none. */
function endsReactivity(file: TypedFile, node: Node): boolean {
  if (!file.toCompilerNode(node).getSourceFile().fileName.endsWith('.svelte')) return false;
  const chain = chainFrom(node);
  return (
    isWritten(chain) ||
    (chain.parent !== undefined && 'kind' in chain.parent && chain.parent.kind === ('Binding' as string))
  );
}

/** ESLint fixes a file in ten passes, and takes one edit of its imports in each. So a migration adds all at once. */
const allImportsOf = cached((file: TypedFile) =>
  importEdits(
    file,
    fixesIn(file).flatMap((each) => missingImports(file, each)),
  ),
);

/** How many characters the offers of a file have carried so far, by their kind and helper. */
const spentIn = cached<TypedFile, Map<string, number>>(() => new Map());

/**
 * The edits of one offer. ESLint joins them into one, with all the text between the import and the report. So once
 * those add up to 16 times the file, the later reports wait: taking any earlier offer adds the import, and frees them.
 */
function affordableEdits(file: TypedFile, offer: Offer): TSESLint.RuleFix[] | undefined {
  const missing = missingImports(file, offer);
  if (missing.length === 0) return editsFor(file, offer);
  const account = `${isFix(file, offer)} ${offer.helper.name}`;
  const spent = (spentIn(file).get(account) ?? 0) + offer.replaced.range[0];
  spentIn(file).set(account, spent);
  if (spent > Math.max(16 * file.source.text.length, 50_000)) return undefined;
  const imports =
    isFix(file, offer) && file.settings.migrate ? allImportsOf(file) : importEdits(file, missing);
  return [...imports, ...editsFor(file, offer)];
}

/** The part of a report that holds `offer`, as a fix or as a suggestion. */
export function offerOf(
  file: TypedFile,
  offer: Offer,
): Pick<TSESLint.ReportDescriptor<'useHelper'>, 'fix' | 'suggest'> {
  const edits = affordableEdits(file, offer);
  if (!edits) return {};
  if (isFix(file, offer)) return { fix: () => edits };
  const { name, from } = offer.helper;
  const data = { name, module: moduleOf(file, from), effect: EFFECTS[name] ?? '' };
  return { suggest: [{ messageId: 'useHelper', data, fix: () => edits }] };
}
