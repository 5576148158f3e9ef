import { ringDesign } from '../support/designs.ts';
import { plannerParameters, qgcParameters } from '../support/firmware.ts';
import { template } from '../unit/autopilots/fleet.ts';
import { expect, test } from './app.ts';

const saveButton = (page, name) => page.getByRole('button', { name: `Save ${name}`, exact: true });

test('previews and saves every target, and keeps a name as text on the printed sheet', async ({ app, page }) => {
  await app.open(`editor/${await app.add(template('hexa-x', { name: '<b>Hex</b>' }))}/export/px4`);
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText('have not been flown');
  const { text } = await app.saved(() => saveButton(page, 'b-hex-b.params').click());
  expect(qgcParameters(text).CA_ROTOR_COUNT).toBe(6);
  expect(await page.getByRole('region', { name: 'Text of b-hex-b.params' }).textContent()).toBe(text);
  const sheet = await app.saved(() => page.getByRole('button', { name: 'Save to print' }).click());
  expect(sheet.text).toMatch(/<h2>[^<]*&lt;b&gt;Hex[^]*<svg[^]*front right, 30°/);

  for (const [target, content] of [
    ['ArduPilot', 'FRAME_CLASS,2'],
    ['Betaflight', 'yaw_motors_reversed = OFF'],
    ['INAV', 'motor_direction_inverted = OFF'],
    ['Gazebo', 'MulticopterMotorModel'],
    ['Matrices', 'Pitch nose up (N m/N)'],
    ['Bill of materials', 'Propeller, CCW'],
  ]) {
    await page.getByRole('radio', { name: target }).check();
    await expect(panel).toContainText(content);
    await app.settled();
    if (target === 'ArduPilot' || target === 'Matrices') await app.expectAccessible();
  }
});

test('keeps the check sheet inside its card in a small window', async ({ app, page }) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await app.open(`editor/${await app.add(template('x8'))}/export/ardupilot`);
  const card = page.getByRole('region', { name: 'Propellers-off check' });
  const [outer, inner] = [await card.boundingBox(), await card.getByRole('table').boundingBox()];
  expect(inner.x + inner.width).toBeLessThan(outer.x + outer.width);
});

test('writes a better mixer when it is chosen, and undoes that', async ({ app, page }) => {
  await app.open(`editor/${await app.add(template('octo-x'))}/export/ardupilot`);
  await expect(page.getByRole('radio', { name: 'NINV' })).toBeDisabled();
  await page.getByRole('radio', { name: 'Tuned right inverse' }).check();
  await expect(saveButton(page, 'octo-x.lua')).toBeVisible();
  const { text } = await app.saved(() => saveButton(page, 'octo-x.param').click());
  expect(plannerParameters(text).FRAME_CLASS).toBe(15);
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('tabpanel')).toContainText('The stock frame Octa X');
});

test("chooses the design's firmware, version and settings, and writes them", async ({ app, page }) => {
  const id = await app.add(template('y6', { autopilot: undefined }));
  await app.open(`editor/${id}/export/px4`);
  const flies = page.getByRole('checkbox', { name: 'This design flies PX4' });
  await expect(flies).not.toBeChecked();
  await page.getByRole('combobox', { name: 'Version' }).selectOption('1.18');
  await expect(flies).toBeChecked();
  await page.getByRole('combobox', { name: 'Airmode' }).selectOption('Roll and pitch');
  await page.getByRole('checkbox', { name: 'Remove a failed motor' }).check();
  await expect(page.getByRole('table', { name: 'Settings' })).toContainText('MOTFAIL_C2T');
  const { text } = await app.saved(() => saveButton(page, 'y6.params').click());
  expect(qgcParameters(text)).toMatchObject({ MC_AIRMODE: 1, CA_FAILURE_MODE: 1, FD_ACT_EN: 1, MC_ROLLRATE_K: 1 });
  await flies.uncheck();
  const saved = async () => (await app.call('designs.get', { id })).design.autopilot;
  await expect.poll(saved).toEqual({ px4Airmode: 'roll-pitch', px4RemovesFailedMotor: true });
});

test('gives the reason where a target cannot fly the design', async ({ app, page }) => {
  const panel = page.getByRole('tabpanel');
  for (const [design, target, words] of [
    [ringDesign('PN'.repeat(8)), 'px4', 'at most 12 motors'],
    [ringDesign('PNP'), 'betaflight', 'Three fixed rotors give no yaw control'],
    [ringDesign('PNPN', { massKg: 9 }), 'inav', 'It cannot hover: full thrust lifts only'],
    [template('tricopter'), 'ardupilot', 'Ask for yaw to the right'],
  ]) {
    await app.open(`editor/${await app.add(design)}/export/${target}`);
    await expect(panel).toContainText(words);
  }
});

test("checks a board's file against the design", async ({ app, page }) => {
  await app.open(`editor/${await app.add(template('hexa-x'))}/export`);
  await page.getByRole('link', { name: 'Check my vehicle' }).click();
  const check = page.getByRole('tabpanel', { name: 'Check' });
  await check.getByLabel('Or paste the text').fill('hello');
  await expect(check.getByRole('alert')).toContainText('no autopilot file');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    check.getByRole('button', { name: 'Choose files' }).click(),
  ]);
  const buffer = Buffer.from('\ufeffFRAME_CLASS,2\r\nFRAME_TYPE,13\r\n', 'utf16le');
  await chooser.setFiles({ name: 'board.param', mimeType: 'text/plain', buffer });
  await expect(check).toContainText("front right motor (rotor 2) is motor 1 on the board and motor 5 in this design's");
  await app.expectAccessible();
});

test('takes a frame by its arms and angles', async ({ app, page }) => {
  const id = await app.add(template('quad-x'));
  await app.open(`editor/${id}`);
  await page.getByRole('button', { name: 'Measure mine' }).click();
  await page.getByRole('radio', { name: 'Arms and angles' }).check();
  await app.enter('Front right, length', '400');
  await app.enter('Front right, angle', '60');
  await app.enter('Rear right, length', '10in');
  await page.getByRole('button', { name: 'Use this frame' }).click();
  const positions = async () => (await app.call('designs.get', { id })).design.rotors.map(({ positionM }) => positionM);
  await expect.poll(positions).toEqual([
    [0.2, 0.3464, 0],
    [-0.1796, 0.1796, 0],
    [-0.1796, -0.1796, 0],
    [0.2, -0.3464, 0],
  ]);
});
