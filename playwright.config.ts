import { defineConfig } from '@playwright/test';
import { OFFLINE_FLAGS } from './src/desktop/browser-window.ts';
import { findChromium } from './src/desktop/find-chromium.ts';

export default defineConfig({
  testDir: 'test/e2e',
  // Guards against hangs, not speed targets: those live in the benchmark.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 45_000,
    // Software WebGL, for machines without a graphics card.
    launchOptions: { executablePath: findChromium(), args: [...OFFLINE_FLAGS, '--enable-unsafe-swiftshader'] },
  },
});
