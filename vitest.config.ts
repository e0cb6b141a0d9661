import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,internal,apps}/*/src/**/*.test.ts', '{tests,bench}/**/*.test.ts'],
    setupFiles: ['config/seed-properties.ts'],
    isolate: false,
    // Some tests run a compiler or an install. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
