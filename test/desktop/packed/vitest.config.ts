import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/desktop/packed/*.check.ts'],
    // Node itself loads the packed files, so nothing can be resolved from the checkout.
    server: { deps: { external: [/app\.asar/] } },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
