import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], exclude: string[] = [], env = {}) => ({
  extends: true as const,
  test: { name, include, env, exclude: ['**/node_modules/**', '**/temp/**', ...exclude] },
});

export default defineConfig({
  // The build defines this for the lint plugin, whose rules are tested from their source.
  define: { SITE_URL: JSON.stringify('https://example.com/') },
  test: {
    // The first is quick. The others take minutes, or need the built site, the history in git, a registry or a browser.
    projects: [
      project(
        'main',
        ['**/*.test.ts'],
        ['tests/releases/**', 'tests/install/**', 'apps/docs/{browser/**,links.test.ts}'],
      ),
      project('compilers', ['tests/{type-tests,quirks,editor/compile-errors}.test.ts'], [], {
        COMPILERS: 'between',
      }),
      project('site', ['apps/docs/links.test.ts']),
      project('releases', ['tests/releases/*.test.ts']),
      project('install', ['tests/install/*.test.ts']),
      project('browser', ['apps/docs/browser/*.test.ts']),
    ],
    setupFiles: ['config/seed-properties.ts'],
    isolate: false,
    // Some tests run a compiler or an install. No test measures time.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
