import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vite',
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/vitest-setup.ts',
    // A guard against hangs, not a speed target: those live in the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node strips the types itself, which keeps numeric loops as fast as in the product.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
