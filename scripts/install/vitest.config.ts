import { defineConfig } from 'vitest/config';

// These tests need the npm registry and take minutes, so they are not part of `npm test`.
export default defineConfig({
  test: {
    include: ['scripts/install/*.test.ts'],
    globalSetup: 'scripts/install/set-up.ts',
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    teardownTimeout: 120_000,
  },
});
