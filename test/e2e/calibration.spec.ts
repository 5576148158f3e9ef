import { expect, test } from './app.ts';
import { expectNothingClipped } from './screens.ts';

test('the example log calibrates a copy of its design, once its being simulated is accepted', async ({ app, page }) => {
  await app.open('editor/3/calibration');
  await page.getByRole('button', { name: 'Try a simulated example' }).click();
  await expect(page.getByText("is left out. This is a simulator's log")).toBeVisible();
  await page.getByLabel('Use simulated flights all the same', { exact: true }).check();
  await expect(page.getByRole('table', { name: 'The fit' })).toContainText('Drag area');
  await expect(page.getByText(/with the fit the error is [+−]?[01]\.\d %/)).toBeVisible();
  await page.getByRole('button', { name: 'Calibrate the design' }).click();
  await expect(page.getByText(/Calibrated on 1 simulated flight: hover power/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Calibrate the design' })).toBeHidden();
  await app.settled();
  await app.expectAccessible('a calibration');
  await expectNothingClipped(page, 'a calibration');

  await page.getByLabel('Use it', { exact: true }).uncheck();
  await expect(page.getByText('It is switched off')).toBeVisible();
  expect((await app.call('designs.get', { id: 3 })).design.calibration).toBeUndefined();
});

test('a typed hover calibrates the power, and Performance says so', async ({ app, page }) => {
  await app.open('editor/2/calibration');
  await page.getByText('A hover that you measured').click();
  await app.enter('Battery voltage', '15.3');
  await app.enter('Battery current', '14.5');
  // 221.9 W was typed at 15.3 V, and the figure is given at half charge.
  await expect(page.getByRole('row', { name: /Hover power/ })).toContainText('221 W');
  await page.getByRole('button', { name: 'Calibrate the design' }).click();
  await app.settled();
  await page.evaluate(() => (location.hash = '#/editor/2/performance'));
  await expect(page.getByText('Calibrated on a measured hover: hover power.')).toBeVisible();
});
