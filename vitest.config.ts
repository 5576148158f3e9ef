import { globSync, readFileSync } from 'node:fs';
import { defaultExclude, defineConfig } from 'vitest/config';
import { CHILD_ENV } from './test/support/built.ts';

const TESTS = 'test/**/*.test.ts';

/** Those that start processes or read other people's files. */
const slowTests = () => [
  'test/corpus/**',
  ...globSync(TESTS).filter((file) => readFileSync(file, 'utf8').includes('support/cli.ts')),
];

// The workers inherit this. It also keeps the source with its types stripped.
process.env.NODE_COMPILE_CACHE = CHILD_ENV.NODE_COMPILE_CACHE;

export default defineConfig(({ mode }) => ({
  cacheDir: '.cache/vite',
  test: {
    include: [TESTS],
    exclude: [...defaultExclude, ...(mode === 'quick' ? slowTests() : [])],
    globalSetup: 'test/support/vitest-setup.ts',
    // A worker loads core once for all its files, so a test must put back whatever shared state it changes.
    isolate: false,
    maxWorkers: '100%',
    // A guard against hangs, not a speed target: those live in the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node strips the types itself, which keeps numeric loops as fast as in the product.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
}));
