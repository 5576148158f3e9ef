import { ringDesign } from '../support/designs.ts';
import { expect, test } from './app.ts';

const rotor = (page, number) => page.getByRole('button', { name: new RegExp(`^Rotor ${number},`) });
const section = (page, name) => page.getByRole('radio', { name }).check();
const card = (page, name) => page.getByRole('region', { name, exact: true });
const stat = (within, name) => within.getByRole('group', { name, exact: true });

test('rotors show what their loss means, and a click or a key stops them', async ({ app, page }) => {
  await app.open(`editor/${await app.add(ringDesign('PPNNPN'))}/failures`);
  await expect(rotor(page, 1)).toHaveAccessibleName(/Keeps control/);
  await expect(rotor(page, 5)).toHaveAccessibleName(/Loses yaw/);
  await app.expectAccessible();

  const chosen = card(page, 'Chosen case');
  await rotor(page, 1).click();
  await expect(stat(chosen, 'ACAI')).toContainText('0.722');
  await expect(rotor(page, 2)).toHaveAccessibleName(/Falls/);
  await rotor(page, 3).press('Enter');
  await expect(chosen).toContainText('Rotors 1 and 3 stopped');
  await expect(stat(chosen, 'ACAI')).toContainText('0.216');
  await expect(page.getByRole('button', { name: /^Rotors 1 and 3: Keeps control/ })).toHaveAttribute(
    'aria-pressed',
    'true',
  );

  await page.getByLabel('Third rotor').selectOption({ label: 'Pairs and rotor 6' });
  await page
    .getByRole('button', { name: /^Rotors 1 and 6:/ })
    .first()
    .focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(chosen).toContainText('Rotors 1, 2 and 6 stopped');
  await expect(chosen).toContainText('Falls');

  await page.getByRole('tab', { name: 'Controllability' }).click();
  await expect(page.getByRole('heading', { name: 'Rotors 1, 2 and 6 stopped' })).toBeVisible();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByRole('heading', { name: 'Every rotor working' })).toBeVisible();
});

test('a group gets a verdict, is saved, and counts in the chances once it has a rate', async ({ app, page }) => {
  const id = await app.add(ringDesign('PNPNPNPN'));
  await app.open(`editor/${id}/failures`);
  await page.getByRole('button', { name: 'Add 4-in-1 ESC boards' }).click();
  await expect(card(page, 'Each failure').getByRole('row', { name: /ESC board 2/ })).toContainText('Falls');
  const name = stat(page, 'ESC board 1').getByLabel('Name');
  await name.fill('<b>Front</b>');
  await name.press('Enter');
  await expect(card(page, 'Each failure').getByRole('button', { name: '<b>Front</b>' })).toBeVisible();

  await section(page, 'Reliability');
  await app.enter('Flight time', '60');
  await app.enter('Failure rate', '0');
  await app.enter('Rate of ESC board 2', '0.0001');
  await expect(stat(page, 'Falls')).toContainText('1 in 10,000');
  await app.expectAccessible();
  await expect
    .poll(async () => (await app.call('designs.get', { id })).design.analysis?.failureGroups?.[1])
    .toEqual({ name: 'ESC board 2', rotors: [5, 6, 7, 8], ratePerHour: 0.0001 });
});

test('the payload limit is where the verdict changes, and so is the least health', async ({ app, page }) => {
  await app.open('editor/5/failures');
  await rotor(page, 1).click();
  await section(page, 'Margins');
  await app.settled();
  await app.expectAccessible();
  const { design } = await app.call('designs.get', { id: 5 });
  const { payloadKg: limit } = (await app.call('failures.case', { design, failed: [1] })).limits.full;
  const [, stated] = /([\d.]+) kg of payload/.exec(
    await stat(card(page, 'Payload'), 'Spare, to keep control').innerText(),
  );
  expect(Number(stated)).toBeLessThan(limit);
  const verdict = card(page, 'Chosen case').getByRole('status');
  await app.enter('Payload mass', `${1.01 * limit} kg`);
  await expect(verdict).toContainText('Loses yaw');
  await app.enter('Payload mass', `${0.99 * limit} kg`);
  await expect(verdict).toContainText('Keeps control');
  await expect(card(page, 'Chosen case')).toContainText('Fragile');

  await app.enter('Payload mass', `${0.8 * limit} kg`);
  await section(page, 'Wear');
  await app.settled();
  await app.expectAccessible();
  const slider = page.getByLabel('Health of rotor 3', { exact: true });
  const least = parseFloat(await page.getByRole('row').filter({ has: slider }).getByRole('cell').nth(1).innerText());
  await slider.fill(String(Math.floor(least - 0.2) / 100));
  await expect(verdict).toContainText('Loses yaw');
  await slider.fill(String(Math.ceil(least) / 100));
  await expect(verdict).toContainText('Keeps control');
});

test('DOC is explained, checked exactly, scaled and improved', async ({ app, page }) => {
  await app.open(`editor/${await app.add(ringDesign('PNPNPN'))}/controllability`);
  await expect(page.getByRole('img', { name: /^Pitch torque, up against roll torque/ })).toBeVisible();
  await page.getByLabel('Total thrust of the slices').press('End');
  await expect(page.getByLabel('Total thrust of the slices')).toHaveAttribute('aria-valuetext', /^36\.\d N/);
  await app.expectAccessible();

  await section(page, 'DOC explained');
  await expect(page.getByText(/^Height is the limit/)).toBeVisible();
  await app.enter('Recovery time', '0.4 s');
  await app.enter('Steps', '3');
  await page.getByRole('button', { name: 'Check exactly at 3 steps' }).click();
  await expect(page.getByRole('row', { name: /^Without/ })).toContainText('0.388804');
  await app.enter('Height', '1 mm');
  await expect(card(page, 'Scales per state')).toContainText('Scaled DOC');
  await app.expectAccessible();

  await section(page, 'What to change');
  await expect(page.getByRole('row', { name: /^Lag 10 % shorter/ })).toContainText('+');
  await app.expectAccessible();
});

test('every section has an answer for a vehicle that cannot fly', async ({ app, page }) => {
  const design = ringDesign('PPP', { massKg: 9 });
  design.rotors.forEach((entry, index) => (entry.positionM = [0.2 * index, 0, 0]));
  const id = await app.add(design);
  for (const tab of ['failures', 'controllability']) {
    await app.open(`editor/${id}/${tab}`);
    for (const choice of await page.getByRole('radiogroup', { name: 'Section' }).getByRole('radio').all()) {
      await choice.check();
      await app.settled();
      await expect(page.locator('main')).toContainText('It sinks');
      await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity/);
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  }
});

test('Compare sets the failure rows side by side', async ({ app, page }) => {
  await app.call('preferences.set', {
    compared: [await app.add(ringDesign('PNPNPN')), await app.add(ringDesign('PPNNPN'))],
  });
  await app.open('compare');
  await expect(page.getByRole('row', { name: /^Double failures survived/ }).getByRole('cell')).toContainText([
    '0 of 15',
    '3 of 15',
  ]);
  await expect(page.getByRole('row', { name: /^DOC is limited by/ })).toContainText('Height');
});
