// Whether the window stays free while the Failures, Controllability and Tilt tabs work on a 12-rotor vehicle.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { launchBrowser } from '../scripts/project/browser.ts';
import { serveApp } from '../scripts/project/served-app.ts';
import { withFrame } from '../src/core/design/index.ts';
import { readDesignFile } from '../src/formats/design-file.ts';
import { openDatabase } from '../src/store/database.ts';
import { createDesign } from '../src/store/designs.ts';
import { withinBudget, type Benchmark, type Measurement } from './measure.ts';

/**
 * Runs in the page: changes the payload, and gives the longest time [s] for which the window's thread could not answer
 * a timer, until every result is drawn.
 */
const longestPauseAfterEdit = (grams: number): string => `new Promise((resolve) => {
  const label = [...document.querySelectorAll('label')].find((one) => one.textContent.trim() === 'Payload mass');
  let [last, lastBusy, longest] = [performance.now(), performance.now(), 0];
  const timer = setInterval(() => {
    const now = performance.now();
    [longest, last] = [Math.max(longest, now - last), now];
    if (document.querySelector('[aria-busy="true"]')) lastBusy = now;
    if (now - lastBusy < 300) return;
    clearInterval(timer);
    resolve(longest / 1000);
  }, 4);
  label.control.value = '${grams} g';
  label.control.dispatchEvent(new Event('change', { bubbles: true }));
})`;

const TRIES = 3;

/** Over every section of the tab. Other load can only add time, so each section counts by its best try. */
async function longestPause(page: Page): Promise<number> {
  const sections = page.getByRole('radiogroup', { name: 'Section' }).getByRole('radio');
  await sections.first().waitFor();
  let longest = 0;
  let grams = 1000;
  for (const section of await sections.all()) {
    await section.check();
    const pauses: number[] = [];
    while (pauses.length < TRIES) pauses.push(await page.evaluate<number>(longestPauseAfterEdit((grams += 10))));
    longest = Math.max(longest, Math.min(...pauses));
  }
  return longest;
}

export const tabsBenchmark: Benchmark = {
  id: 'failure-tabs',
  async run() {
    const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-bench-'));
    const databaseFile = join(folder, 'tabs.db');
    const database = openDatabase(databaseFile);
    const octo = readDesignFile(readFileSync('examples/5-cinema-octo.json', 'utf8'));
    const { id } = createDesign(database, withFrame(octo, 'dodeca'));
    database.close();
    const [app, browser] = [await serveApp(databaseFile, 'src/cli/main.ts'), await launchBrowser()];
    try {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      const rows: Measurement[] = [];
      for (const tab of ['Failures', 'Controllability', 'Tilt']) {
        await page.goto('about:blank');
        await page.goto(`${app.url}#/editor/${id}/${tab.toLowerCase()}`);
        const work = `Longest pause of the window while the ${tab} tab works, 12 rotors`;
        rows.push(withinBudget(work, await longestPause(page), 'what still feels instant', 0.1));
      }
      return rows;
    } finally {
      await browser.close();
      await app.stop();
      rmSync(folder, { recursive: true });
    }
  },
};
