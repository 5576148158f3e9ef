import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** They stop the browser's own calls home, so that the window is as offline as the app. */
export const OFFLINE_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Without this, the flag above puts a warning bar across the window.
  '--test-type',
];

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** A browser that ends sooner than this has failed, or has handed the address to one that was running [ms]. */
export const SHORTEST_SESSION = 4000;

/**
 * Shows `url` in a window without tabs or an address bar. Resolves to true when the user has closed it or `signal` has
 * fired, and to false when it did not stay open. A fresh profile makes the browser a process of our own.
 */
export async function showAppWindow(browser: string, url: string, signal: AbortSignal): Promise<boolean> {
  const profile = mkdtempSync(join(tmpdir(), 'rotorsmith-window-'));
  // Chromium refuses to start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const flags = [`--app=${url}`, `--user-data-dir=${profile}`, '--window-size=1440,900', ...OFFLINE_FLAGS, ...asRoot];
  const started = Date.now();
  await new Promise((resolve) =>
    spawn(browser, flags, { stdio: 'ignore', signal })
      .on('error', () => undefined)
      .on('close', resolve),
  );
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  return signal.aborted || Date.now() - started > SHORTEST_SESSION;
}
