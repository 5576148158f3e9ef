// Makes sure that Playwright has a browser: an installed one, else Debian's package, else Playwright's own.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findTestBrowser } from './browser.ts';

const hasBrowser = (): boolean => Boolean(findTestBrowser()) || existsSync(chromium.executablePath());

const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
const withApt = (name: string): string =>
  `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`;
const INSTALLERS = [
  ...(existsSync('/etc/debian_version') ? ['chromium-headless-shell', 'chromium'].map(withApt) : []),
  'npx playwright install chromium',
];

for (const installer of INSTALLERS) {
  if (hasBrowser()) break;
  console.log(`No Chromium was found. Running: ${installer}`);
  spawnSync(installer, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
}
if (!hasBrowser()) {
  console.error('Install Chromium, Chrome or Edge, or set ROTORSMITH_BROWSER to the path of one.');
  process.exitCode = 1;
}
