// Opens the app from a clone: in Electron where that can run, and otherwise as the npm package does.
import { spawnSync } from 'node:child_process';
import { hasDisplay, SHORTEST_SESSION } from '../../src/desktop/browser-window.ts';
import { downloadElectron, installedElectron } from './electron-binary.ts';

/** Returns once its window has been closed, or with the reason why there was none. */
function runElectron(): string | null {
  const binary = installedElectron() ?? downloadElectron();
  if (!binary) return 'Electron could not be downloaded';
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) return 'Electron does not run as root';
  const started = Date.now();
  const { status } = spawnSync(binary, ['.'], { stdio: ['ignore', 'inherit', 'ignore'] });
  return status !== 0 && Date.now() - started < SHORTEST_SESSION ? 'Electron did not start' : null;
}

// Flags such as --port and --no-window belong to the browser host, which also explains a missing display.
const triesElectron = hasDisplay() && process.argv.length === 2;
const failure = triesElectron ? runElectron() : null;
if (failure) console.log(`${failure}, so Rotorsmith opens in a browser window.`);
if (failure || !triesElectron) await import(new URL('../../dist/cli/main.js', import.meta.url).href);
