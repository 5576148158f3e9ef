import { existsSync } from 'node:fs';
import { chromium, type Browser, type LaunchOptions } from '@playwright/test';
import { OFFLINE_FLAGS } from '../../src/desktop/browser-window.ts';
import { findChromium } from '../../src/desktop/find-chromium.ts';

/** Debian's Chromium without the browser's own windows, which cost a test more processor time than the app does. */
const findHeadlessShell = (): string | undefined => ['/usr/bin/chromium-headless-shell'].find(existsSync);

export const findTestBrowser = (): string | undefined =>
  (process.env.ROTORSMITH_BROWSER ? undefined : findHeadlessShell()) ?? findChromium();

/** With software WebGL, for machines without a graphics card. */
export const LAUNCH_OPTIONS: LaunchOptions = {
  executablePath: findTestBrowser(),
  args: [...OFFLINE_FLAGS, '--enable-unsafe-swiftshader'],
};

/** For pictures and measurements: the browser that a user has, where there is one. */
export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({ ...LAUNCH_OPTIONS, executablePath: findChromium() ?? findHeadlessShell() });
