import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include, exclude: ['**/node_modules/**', '**/temp/**', ...exclude] },
});

export default defineConfig({
  test: {
    // The last three need more than Node: the history in git, a registry, and a browser.
    projects: [
      project(
        'main',
        ['**/*.test.ts'],
        ['tests/last-release/**', 'tests/install/**', 'apps/docs/browser/**'],
      ),
      project('last-release', ['tests/last-release/*.test.ts']),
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
