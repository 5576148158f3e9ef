import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { InputError } from '../core/common/index.ts';
import { createHandler } from '../service/handler.ts';
import { shippedPath } from '../service/paths.ts';
import { createService } from '../service/service.ts';
import { startBrowserHost } from './browser-host.ts';
import { hasDisplay, showAppWindow } from './browser-window.ts';
import { findChromium } from './find-chromium.ts';

export interface OpenOptions {
  databaseFile?: string;
  port?: number;
  /** False only prints the address. */
  window: boolean;
  /** Gets the address, and why no window of our own shows it, if none does. */
  announce(url: string, fallback: string | null): void;
}

/** Serves the app until its window is closed or the process is told to stop. */
export async function openInBrowser({ databaseFile, port, window, announce }: OpenOptions): Promise<void> {
  if (!existsSync(shippedPath('dist/renderer/index.html')))
    throw new InputError('the app is not built: run "npm run build"');
  const service = createService({ databaseFile });
  const host = await startBrowserHost(createHandler(service), port).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`--port ${port ?? 0}: cannot listen there (${error.code})`);
  });
  service.warmUp();
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  const stopped = once(stop.signal, 'abort');

  const browser = window && hasDisplay() ? findChromium() : undefined;
  if (browser) announce(host.url, null);
  if (!browser || !(await showAppWindow(browser, host.url, stop.signal))) {
    announce(host.url, window ? await tryDefaultBrowser(host.url) : 'Open this address in a browser.');
    await stopped;
  }
  await host.close();
  await service.close();
}

async function tryDefaultBrowser(url: string): Promise<string> {
  if (!hasDisplay()) return 'There is no display, so open this address in a browser.';
  const { default: open } = await import('open');
  return open(url).then(
    () => 'No Chromium window could be had, so it opens in your default browser.',
    () => 'No browser could be started, so open this address in one.',
  );
}
