import type { ESLint, Linter, Rule } from 'eslint';
import type { RuleDocs } from './internal/create-rule.js';
import { typedRules } from './rules/index.js';

/** The build puts the manifest's version here. */
declare const PACKAGE_VERSION: string;

/** Written out, so that the declarations need no type of typescript-eslint's. */
type RuleName =
  | `no-${'map' | 'keys' | 'membership' | 'record' | 'nullish' | 'narrowing'}-assertion`
  | 'no-stale-proof'
  | 'no-inferred-predicate';

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: Record<'recommended' | 'strict' | 'migrate' | 'disableTypeChecked', Linter.Config>;
}

/** The rules of these configs, each set to `severity`. */
function rulesOf(configs: RuleDocs['recommended'][], severity: Linter.StringSeverity): Linter.RulesRecord {
  const chosen = Object.entries(typedRules).filter(
    ([, { meta }]) => meta.docs && configs.includes(meta.docs.recommended),
  );
  return Object.fromEntries(chosen.map(([name]) => [`@exactkit/${name}`, severity]));
}

const everyRule = rulesOf(['recommended', 'strict'], 'error');

// Only these can hold a cast, and a project's scripts in JavaScript often have no type information.
const files = ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'];

/**
 * The plugin. For TypeScript files, `configs.recommended` turns on six rules as errors, and `configs.strict` adds two.
 * `configs.migrate` is for one run of `--fix`: it replaces every assertion that can be replaced without adding a throw.
 * All three need typescript-eslint's parser with type information. `configs.disableTypeChecked` turns every rule off.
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
  configs: {
    recommended: { name: '@exactkit/recommended', files, rules: rulesOf(['recommended'], 'error') },
    strict: { name: '@exactkit/strict', files, rules: everyRule },
    migrate: {
      name: '@exactkit/migrate',
      files,
      rules: Object.fromEntries(Object.entries(everyRule).filter(([name]) => name.endsWith('-assertion'))),
      settings: { exactkit: { migrate: true } },
      // Otherwise `--fix` deletes the `eslint-disable` comments of every rule that this run has off.
      linterOptions: { reportUnusedDisableDirectives: 'off' },
    },
    disableTypeChecked: {
      name: '@exactkit/disable-type-checked',
      rules: rulesOf(['recommended', 'strict'], 'off'),
    },
  },
};
for (const config of [plugin.configs.recommended, plugin.configs.strict, plugin.configs.migrate])
  config.plugins = { '@exactkit': plugin };

export default plugin;

/**
 * The plugin's `configs`, as `require` gives it.
 *
 * @example
 * ```ts
 * import { configs } from '@exactkit/eslint-plugin';
 *
 * export default [configs.recommended];
 * ```
 */
export const configs: Plugin['configs'] = plugin.configs;

/**
 * The plugin's `meta`, as `require` gives it.
 *
 * @example
 * ```ts
 * import { meta } from '@exactkit/eslint-plugin';
 *
 * meta.namespace; // => '@exactkit'
 * ```
 */
export const meta: Plugin['meta'] = plugin.meta;

/**
 * The plugin's `rules`, as `require` gives it.
 *
 * @example
 * ```ts
 * import { rules } from '@exactkit/eslint-plugin';
 *
 * rules['no-map-assertion'].meta?.fixable; // => 'code'
 * ```
 */
export const rules: Plugin['rules'] = plugin.rules;
