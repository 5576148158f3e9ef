import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './scripts/project/browser.ts';

export default defineConfig({
  testDir: 'test/e2e',
  globalSetup: './test/e2e/setup.ts',
  // Guards against hangs, not speed targets: those live in the benchmark.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 45_000,
    reducedMotion: 'reduce',
    launchOptions: LAUNCH_OPTIONS,
  },
});
