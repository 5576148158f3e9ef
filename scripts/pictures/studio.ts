import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from '@playwright/test';
import { launchBrowser } from '../project/browser.ts';
import { serveApp, type ServedApp } from '../project/served-app.ts';

export const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The built app on a new database, in a browser. */
export interface Studio {
  page: Page;
  call: ServedApp['call'];
  /** Loads a screen afresh, such as `editor/3/failures`. The examples have ids 1 to 6. */
  open(route: string): Promise<void>;
  card(name: string): Locator;
  /** Saves the least rectangle around `parts` in docs/images, once nothing is being worked out. */
  save(name: string, ...parts: Locator[]): Promise<void>;
}

async function savePicture(page: Page, name: string, parts: Locator[]): Promise<void> {
  await page.mouse.move(0, 0);
  for (let look = 0; look < 2; look++) {
    await page.waitForTimeout(250);
    await page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });
  }
  const boxes = (await Promise.all(parts.map((part) => part.boundingBox()))).filter((box) => box !== null);
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  await page.screenshot({ path: inProject(`docs/images/${name}.png`), clip: { x, y, width, height } });
}

export async function inStudio(heightPx: number, work: (studio: Studio) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-pictures-'));
  const app = await serveApp(join(folder, 'pictures.db'), 'src/cli/main.ts');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1300, height: heightPx } });
    page.setDefaultTimeout(120_000);
    await work({
      page,
      call: app.call,
      async open(route) {
        await page.goto('about:blank');
        await page.goto(`${app.url}#/${route}`);
      },
      card: (name) => page.getByRole('region', { name, exact: true }),
      save: (name, ...parts) => savePicture(page, name, parts),
    });
  } finally {
    await browser.close();
    await app.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
