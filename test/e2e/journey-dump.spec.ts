import { expect, test } from './app.ts';

/** As Mission Planner saves them. */
const dump = (frameClass, hover) =>
  [
    'AHRS_EKF_TYPE,3',
    'ATC_RAT_RLL_P,0.135',
    'BATT_CAPACITY,10000',
    `FRAME_CLASS,${frameClass}`,
    'FRAME_TYPE,1',
    'MOT_BAT_VOLT_MAX,25.2',
    `MOT_THST_HOVER,${hover}`,
    'SERVO1_FUNCTION,33',
    '',
  ].join('\r\n');

async function choose(page, name, text) {
  await page.getByRole('button', { name: 'Open or import' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files' }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  return page.getByRole('dialog');
}

test('imports a parameter dump and learns whether the vehicle survives a failure', async ({ app, page }) => {
  await app.open();
  let dialog = await choose(page, 'my-hexa.param', dump(2, 0.32));
  await expect(dialog).toContainText('Loses yaw if any rotor stops');
  await expect(dialog).toContainText('3.1 times the weight');
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Import and open' }).click();

  await expect(page.getByRole('region', { name: 'Assumed on import' })).toContainText('Arm length');
  await page.getByRole('link', { name: /^Control/ }).click();
  await app.settled();
  await expect(page.getByRole('tabpanel')).toContainText(/loses yaw/i);

  dialog = await choose(page, 'my-octo.param', dump(3, 0.32));
  await expect(dialog).toContainText('Survives any one rotor stopping');
  await dialog.getByRole('button', { name: 'Import and open' }).click();
  await page.getByRole('tab', { name: 'Autopilot' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('The stock frame Octa X: class 3, type 1');
});

test("refuses a boat's dump with the cause", async ({ app, page }) => {
  await app.open();
  const dialog = await choose(page, 'boat.param', `CRUISE_SPEED,2\r\n${dump(2, 0.3)}`);
  await expect(dialog.getByRole('alert')).toContainText('FRAME_CLASS 2 means a boat');
});
