import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these need the registry and take a minute or two.
export default defineConfig({
  test: {
    include: ['test/install/*.check.ts'],
    reporters: ['verbose'],
    testTimeout: 180_000,
    hookTimeout: 900_000,
  },
});
