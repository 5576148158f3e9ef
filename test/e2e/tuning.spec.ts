import { ringDesign } from '../support/designs.ts';
import { expect, test } from './app.ts';

const rowOf = (page, table, name) =>
  page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: name }).getByRole('cell');
const bandwidthOf = async (page, axis) =>
  Number(await rowOf(page, 'Gains and margins by axis', axis).nth(4).innerText());

test('the setting retunes the design, is saved, and shows in Compare', async ({ app, page }) => {
  await app.call('preferences.set', { compared: [3, 4] });
  await app.open('editor/3/tuning');
  await expect(page.getByText('Stable on every axis')).toBeVisible();
  await app.expectAccessible();
  const balanced = await bandwidthOf(page, 'Roll');

  await page.getByRole('slider', { name: 'Gentle to aggressive' }).press('End');
  await expect.poll(() => bandwidthOf(page, 'Roll')).toBeGreaterThan(1.1 * balanced);
  const aggressive = await bandwidthOf(page, 'Roll');
  await expect
    .poll(async () => (await app.call('designs.get', { id: 3 })).design.tuning)
    .toEqual({ aggressiveness: 1 });

  await app.open('compare');
  await expect(page.getByRole('row').filter({ hasText: 'Roll bandwidth' }).first()).toContainText(
    `${aggressive.toFixed(2)} Hz`,
  );
});

test('a longer delay costs bandwidth, and slow loops get redesigned gains', async ({ app, page }) => {
  await app.open('editor/1/tuning');
  const prompt = await bandwidthOf(page, 'Roll');
  await app.enter('Delay', '30 ms');
  await expect.poll(() => bandwidthOf(page, 'Roll')).toBeLessThan(0.6 * prompt);
  await expect(page.getByText(/keep their margins down to [\d.]+ Hz/)).toBeVisible();
  await page.getByText('Redesigned gains', { exact: true }).click();
  await expect(rowOf(page, 'Redesigned gains by loop rate', /^\s*50 Hz/).nth(2)).toHaveText(/^\s*\d/);
});

test('starting gains are saved only on request, and the file holds what the table shows', async ({ app, page }) => {
  await app.open('editor/3/tuning');
  await page.getByRole('radio', { name: 'ArduPilot' }).check({ force: true });
  const rateP = Number(await rowOf(page, 'ArduPilot gains', 'Roll').nth(1).innerText());
  const { name, text } = await app.saved(() => page.getByRole('button', { name: 'Save starting gains' }).click());
  expect(name).toBe('camera-hexa-ardupilot-starting-gains.param');
  expect(text).toContain('HAS NOT BEEN FLOWN');
  expect(text).toContain(`\nATC_RAT_RLL_P,${rateP}\n`);
});

test('a design that cannot hover says why it has no gains', async ({ app, page }) => {
  await app.open(`editor/${await app.add(ringDesign('PNPN', { massKg: 9 }))}/tuning`);
  await expect(page.getByText('There is nothing to tune')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Save starting gains' })).toHaveCount(0);
});
