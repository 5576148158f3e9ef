// The pictures of docs/scores.md, docs/failures.md and docs/tilt.md, from the built app.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Locator } from '@playwright/test';
import { launchBrowser } from '../project/browser.ts';
import { serveApp } from '../project/served-app.ts';

const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-pictures-'));
const app = await serveApp(join(folder, 'pictures.db'), 'src/cli/main.ts');
const browser = await launchBrowser();
// Tall enough that nothing scrolls.
const page = await browser.newPage({ viewport: { width: 1300, height: 1700 } });
page.setDefaultTimeout(120_000);

const card = (name: string): Locator => page.getByRole('region', { name, exact: true });
const firstCard = page.getByRole('tabpanel').locator('section').first();
const section = (name: string): Promise<void> => page.getByRole('radio', { name }).check();
const stopRotor = (number: number): Promise<void> =>
  page
    .getByRole('button', { name: new RegExp(`^Rotor ${number}\\b`) })
    .first()
    .click();

async function open(id: number, tab: string): Promise<void> {
  await page.goto('about:blank');
  await page.goto(`${app.url}#/editor/${id}/${tab}`);
}

/** Saves the least rectangle around `parts`, once nothing is being worked out. */
async function save(name: string, ...parts: Locator[]): Promise<void> {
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

async function addExample(path: string): Promise<number> {
  const body = `{"design":${readFileSync(inProject(path), 'utf8')}}`;
  const answer = await (await fetch(`${app.url}api/designs.create`, { method: 'POST', body })).text();
  return JSON.parse(answer).result.id;
}

const [HEXA, OCTO] = [3, 5];

try {
  await open(OCTO, 'controllability');
  await save('axis-margins', firstCard);
  await section('DOC explained');
  await save('doc-curve', card('DOC against recovery time'));
  await section('What to change');
  await save('sensitivity', card('Which change helps most'));
  await section('What it can make');
  await stopRotor(1);
  await save('attainable-set', card('Roll against pitch'), card('Thrust against yaw'));
  await save('recovery-region', card('Recovery region'));
  await open(HEXA, 'controllability');
  await stopRotor(1);
  await save('acai-on-the-edge', card('Roll against pitch'));

  await open(HEXA, 'failures');
  await stopRotor(1);
  await save('failures-tab', firstCard);
  await open(OCTO, 'failures');
  await save('failure-pairs', card('Several at once'));
  await section('Reliability');
  await save('failure-chances', card('Chances per flight'));
  await stopRotor(1);
  await section('Margins');
  await save('failure-margins', card('Payload'), card('Battery voltage'), card('Centre of mass'));
  await open(HEXA, 'failures');
  await section('Wear');
  await save('failure-wear', card('Health of each rotor'), card('Two rotors wearing together'));

  await open(HEXA, 'tilt');
  await page.getByLabel('Cant', { exact: true }).fill('25');
  await page.keyboard.press('Enter');
  await save('tilt-tab', firstCard);
  await save('tilt-sweep', card('Yaw authority'), card('Side force while level'));
  await open(await addExample('examples/tilt/gimballed-quad.json'), 'tilt');
  await section('Gimbals');
  await save('tilt-gimbals', card('What the gimbals alone can do'));
} finally {
  await browser.close();
  await app.stop();
  rmSync(folder, { recursive: true, force: true });
}
