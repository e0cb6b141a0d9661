import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include, exclude: ['**/node_modules/**', '**/temp/**', ...exclude] },
});

export default defineConfig({
  test: {
    // All but the first need more than the built packages: the built site, the history in git, a registry, a browser.
    projects: [
      project(
        'main',
        ['**/*.test.ts'],
        ['tests/releases/**', 'tests/install/**', 'apps/docs/{browser/**,links.test.ts}'],
      ),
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
