import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], exclude: string[] = [], more = {}) => ({
  extends: true as const,
  test: { name, include, exclude: ['**/node_modules/**', '**/temp/**', ...exclude], ...more },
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
        env: { COMPILERS: 'between' },
      }),
      project('site', ['apps/docs/links.test.ts']),
      project('releases', ['tests/releases/*.test.ts']),
      project('install', ['tests/install/*.test.ts']),
      // VitePress has Node load the site's config, which imports TypeScript packages.
      project('browser', ['apps/docs/browser/*.test.ts'], [], {
        execArgv: ['--import', 'tsx'],
        fileParallelism: false,
      }),
    ],
    setupFiles: ['config/seed-properties.ts'],
    isolate: false,
    maxWorkers: '100%',
    // Some tests run a compiler or an install. No test measures time.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
