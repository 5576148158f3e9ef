// The built app in real Chromium. The browser is running already, so its own start is not counted.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { launchBrowser } from '../scripts/project/browser.ts';
import { serveApp } from '../scripts/project/served-app.ts';
import { quantile } from '../src/core/math/index.ts';
import { readDesignFile } from '../src/formats/design-file.ts';
import { openDatabase } from '../src/store/database.ts';
import { createDesign } from '../src/store/designs.ts';
import { withinBudget, type Benchmark, type Measurement } from './measure.ts';

const STARTS = 5;
const EDITS = 30;
/** Chromium goes on starting a new window's own processes for most of a second after it has handed over the page. */
const WINDOW_START_MS = 1500;

/** Runs in the page. A locator would look only every so often, and so add to the time. */
const FIRST_SCORE_SHOWN = `new Promise((resolve) => {
  const look = () => document.querySelector('article dd')?.textContent ? resolve() : requestAnimationFrame(look);
  look();
})`;

/** Runs in the page: from confirming a new payload to the frame that shows its scores [s]. */
const timeEdit = (grams: number): string => `new Promise((resolve) => {
  const label = [...document.querySelectorAll('label')].find((one) => one.textContent.trim() === 'Payload mass');
  const scores = document.querySelector('[aria-label="Scores"]');
  const [before, start] = [scores.textContent, performance.now()];
  const look = () => scores.textContent === before ? requestAnimationFrame(look) : resolve((performance.now() - start) / 1000);
  label.control.value = '${grams} g';
  label.control.dispatchEvent(new Event('change', { bubbles: true }));
  look();
})`;

async function editSeconds(page: Page): Promise<number[]> {
  await page.getByRole('searchbox', { name: 'Find a design' }).fill('Cinema octo');
  await page.getByRole('link', { name: 'Cinema octo', exact: true }).click();
  await page.getByRole('region', { name: 'Scores' }).getByText('Survives').waitFor();
  const seconds: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(100);
    seconds.push(await page.evaluate<number>(timeEdit(1000 + 30 * edit)));
  }
  return seconds;
}

async function measure(browser: Browser, designCount: number): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-bench-'));
  const design = readDesignFile(readFileSync('examples/3-camera-hexa.json', 'utf8'));
  const starts: number[] = [];
  let edits: number[] = [];
  for (let run = 0; run < STARTS; run++) {
    // Each start is a first run, which also fills the catalogue.
    const databaseFile = join(folder, `${run}.db`);
    const database = openDatabase(databaseFile);
    database.transaction(() => {
      for (let index = 6; index < designCount; index++) createDesign(database, { ...design, name: `Design ${index}` });
    })();
    database.close();

    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.waitForTimeout(WINDOW_START_MS);
    const start = performance.now();
    const app = await serveApp(databaseFile, 'bin/rotorsmith.cjs');
    await page.goto(app.url, { waitUntil: 'commit' });
    await page.evaluate(FIRST_SCORE_SHOWN);
    starts.push((performance.now() - start) / 1000);
    if (run === STARTS - 1) edits = await editSeconds(page);
    await page.close();
    await app.stop();
  }
  rmSync(folder, { recursive: true });
  return [
    withinBudget(`From launch to a scored first screen, ${designCount} designs`, quantile(starts, 0.5), 'budget', 2),
    withinBudget(
      `From an edit to its scores, 90th percentile, ${designCount} designs`,
      quantile(edits, 0.9),
      'budget',
      0.1,
    ),
  ];
}

export const appBenchmarks: Benchmark[] = [
  {
    id: 'app',
    async run() {
      const browser = await launchBrowser();
      try {
        return [...(await measure(browser, 6)), ...(await measure(browser, 1000))];
      } finally {
        await browser.close();
      }
    },
  },
];
