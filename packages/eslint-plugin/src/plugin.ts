import type { ESLint, Linter, Rule } from 'eslint';
import noInferredPredicate from './rules/no-inferred-predicate.js';
import noKeysAssertion from './rules/no-keys-assertion.js';
import noMapAssertion from './rules/no-map-assertion.js';
import noMembershipAssertion from './rules/no-membership-assertion.js';
import noRecordAssertion from './rules/no-record-assertion.js';
import noStaleProof from './rules/no-stale-proof.js';

/** The build puts the manifest's version here. */
declare const PACKAGE_VERSION: string;

const typedRules = {
  'no-map-assertion': noMapAssertion,
  'no-keys-assertion': noKeysAssertion,
  'no-membership-assertion': noMembershipAssertion,
  'no-record-assertion': noRecordAssertion,
  'no-stale-proof': noStaleProof,
  'no-inferred-predicate': noInferredPredicate,
};

type RuleName =
  | 'no-map-assertion'
  | 'no-keys-assertion'
  | 'no-membership-assertion'
  | 'no-record-assertion'
  | 'no-stale-proof'
  | 'no-inferred-predicate';

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: '@exactkit/recommended',
  // Only these can hold a cast, and a project's scripts in JavaScript often have no type information.
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  rules: Object.fromEntries(Object.keys(typedRules).map((name) => [`@exactkit/${name}`, 'error'])),
};

/**
 * The plugin. `configs.recommended` turns on all six rules for TypeScript files, as errors. They need
 * typescript-eslint's parser, with type information.
 *
 * @example
 * ```ts
 * import exactkit from '@exactkit/eslint-plugin';
 *
 * export default [exactkit.configs.recommended];
 * ```
 */
const plugin: Plugin = {
  meta: { name: '@exactkit/eslint-plugin', version: PACKAGE_VERSION, namespace: '@exactkit' },
  // ESLint and typescript-eslint describe the same rules with types that do not match.
  rules: typedRules satisfies Record<RuleName, unknown> as unknown as Plugin['rules'],
  configs: { recommended },
};
recommended.plugins = { '@exactkit': plugin };

export default plugin;

/**
 * The plugin's `configs`, so that `require` gives them without `.default`.
 *
 * @example
 * ```ts
 * import { configs } from '@exactkit/eslint-plugin';
 *
 * export default [configs.recommended];
 * ```
 */
export const configs: Plugin['configs'] = plugin.configs;
