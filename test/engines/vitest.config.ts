import { defineConfig } from 'vitest/config';

// The suite's file is not named like a test, which keeps it out of `npm test`.
export default defineConfig({
  test: {
    include: ['test/engines/suite.ts'],
    globalSetup: 'test/scratch-setup.ts',
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
