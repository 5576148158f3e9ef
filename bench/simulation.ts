import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { launchBrowser } from '../scripts/project/browser.ts';
import { simulate, type SimulationRequest } from '../src/core/simulation/index.ts';
import { parseDesign } from '../src/core/design/index.ts';
import { resolveVehicle } from '../src/core/vehicle/index.ts';
import { startBrowserHost } from '../src/desktop/browser-host.ts';
import { createHandler } from '../src/service/handler.ts';
import { shippedPath } from '../src/service/paths.ts';
import { createService } from '../src/service/service.ts';
import { secondsPerCall, speedUp, withinBudget, type Benchmark, type Measurement } from './measure.ts';

const FLIGHT_S = 20;

/** With motors, propellers and a battery; the time includes the gains, the trace and the metrics. */
function againstRealTime(what: string, request: SimulationRequest): Measurement {
  const file = readFileSync(shippedPath('examples/3-camera-hexa.json'), 'utf8');
  const hexacopter = resolveVehicle(parseDesign(JSON.parse(file)));
  const whole = { ...request, options: { duration: FLIGHT_S }, allocator: { id: 'wls' } };
  if (simulate(hexacopter, whole).durationS !== FLIGHT_S) throw new Error(`The flight (${what}) ended early.`);
  const ours = secondsPerCall(() => simulate(hexacopter, whole), 2);
  return speedUp(`Electric hexacopter, wls at 500 Hz, ${what}`, ours, 'real time', FLIGHT_S, 200);
}

/** A pause up to this long is not felt as a stall [s]. It is the web's usual bound on the answer to a click. */
const LONGEST_PAUSE = 0.2;

/** The longest task on the window's thread while `action` runs [s]; Chromium reports none under 50 ms. */
async function longestTask(page: Page, action: () => Promise<void>): Promise<number> {
  await page.evaluate(`{
    window.longest = 50;
    window.watcher = new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
    });
    watcher.observe({ type: 'longtask' });
  }`);
  await action();
  await page.waitForTimeout(500);
  return (await page.evaluate<number>('watcher.disconnect(), longest')) / 1000;
}

/** Four designs with three allocators in the rotating wind, which lasts 20 s. */
async function chartTwelveRuns(page: Page): Promise<Measurement[]> {
  await page.getByLabel('Scenario', { exact: true }).selectOption({ label: 'Rotating wind' });
  for (let added = 0; added < 2; added++) await page.getByRole('button', { name: 'Add an allocator' }).click();
  await page.getByText('12 runs').waitFor();
  const cursor = page.getByRole('slider', { name: /^Cursor on rotor thrust/ });
  const charting = await longestTask(page, async () => {
    await page.getByRole('button', { name: 'Simulate', exact: true }).click();
    await page.getByRole('img', { name: 'Rotor thrust against time' }).waitFor({ timeout: 120_000 });
  });
  await cursor.focus();
  await page.waitForTimeout(2000);
  const zooming = await longestTask(page, async () => {
    for (const key of ['Shift+ArrowRight', '+', 'ArrowRight', '0']) await cursor.press(key);
  });
  return [
    withinBudget('Twelve 20 s runs flown and charted: longest pause', charting, 'a stall', LONGEST_PAUSE),
    withinBudget('Their cursor and zoom: longest pause', zooming, 'a stall', LONGEST_PAUSE),
  ];
}

export const simulationBenchmarks: Benchmark[] = [
  {
    id: 'simulation',
    run: () => [
      againstRealTime('a rotor failure', { scenario: 'rotor-failure' }),
      againstRealTime('saturating wind, gusts and noise', {
        scenario: 'rotating-wind',
        conditions: { gusts: 1, noise: 1 },
      }),
    ],
  },
  {
    id: 'simulation-charts',
    async run() {
      const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-bench-'));
      const service = createService({ databaseFile: join(folder, 'rotorsmith.db') });
      const host = await startBrowserHost(createHandler(service));
      const browser = await launchBrowser();
      try {
        await service.call('preferences.set', { compared: [3, 4, 5, 6] });
        const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
        await page.goto(`${host.url}#/compare/simulations`);
        return await chartTwelveRuns(page);
      } finally {
        await browser.close();
        await host.close();
        await service.close();
        rmSync(folder, { recursive: true, force: true });
      }
    },
  },
];
