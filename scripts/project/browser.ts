import { chromium, type Browser, type LaunchOptions } from '@playwright/test';
import { OFFLINE_FLAGS } from '../../src/desktop/browser-window.ts';
import { findChromium } from '../../src/desktop/find-chromium.ts';

/** With software WebGL, for machines without a graphics card. */
export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: findChromium(),
  args: [...OFFLINE_FLAGS, '--enable-unsafe-swiftshader'],
};

export const launchBrowser = (): Promise<Browser> => chromium.launch(LAUNCH_OPTIONS);
