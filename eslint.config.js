import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import pluginAuthoring from 'eslint-plugin-eslint-plugin';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';
// By path: npm installs the root's tools for an install from git, and cannot link a workspace package.
import exactkit from './packages/eslint-plugin/dist/index.js';

const off = (...rules) => Object.fromEntries(rules.map((rule) => [`@typescript-eslint/${rule}`, 'off']));

export default defineConfig(
  globalIgnores(['**/dist', '**/temp', 'apps/docs/.vitepress/cache', 'apps/docs/.vitepress/.temp']),
  js.configs.recommended,
  { files: ['*.cjs'], languageOptions: { globals: { process: 'readonly' } } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, exactkit.configs.recommended],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'tests/quirks/tsconfig.json', 'apps/docs/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      // `{}` is how TypeScript says "anything but null and undefined", and that is often what is meant here.
      '@typescript-eslint/no-empty-object-type': ['error', { allowObjectTypes: 'always' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // A type parameter that occurs once still steers inference.
      ...off('no-unnecessary-type-parameters'),
    },
  },
  {
    files: ['{packages,internal}/*/src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.d.ts'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  {
    // Tests feed in odd types and values on purpose, and type tests hold calls that must not compile.
    files: ['**/*.test.ts', '**/*.test-d.ts', 'tests/quirks/*.ts'],
    rules: off(
      'no-confusing-void-expression',
      'no-explicit-any',
      'no-unsafe-class-instance-assignment',
      'no-mixed-enums',
      'no-unnecessary-condition',
      'no-unsafe-argument',
      'no-unsafe-assignment',
      'no-unsafe-call',
      'no-unsafe-return',
    ),
  },
  {
    // These are shown in the docs, where a bare expression states a result.
    files: ['tests/limits/*.ts'],
    rules: off(
      'no-unused-expressions',
      'no-unnecessary-condition',
      'no-misused-spread',
      'no-unsafe-enum-assignment',
    ),
  },
  {
    // Each of these shows a hole, and a test holds the rules to finding theirs.
    files: ['tests/limits/*.ts'],
    rules: { '@exactkit/no-stale-proof': 'off', '@exactkit/no-inferred-predicate': 'off' },
  },
  {
    files: ['packages/eslint-plugin/src/rules/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [pluginAuthoring.configs['rules-recommended']],
    // It cannot see the message that a shared function uses.
    rules: { 'eslint-plugin/no-unused-message-ids': 'off' },
  },
  {
    files: ['apps/example/**/*.ts'],
    rules: { '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }] },
  },
);
