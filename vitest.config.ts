import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Only a guard against hangs: no test may depend on the speed of the machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
