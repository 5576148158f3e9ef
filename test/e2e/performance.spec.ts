import { ringDesign } from '../support/designs.ts';
import { quad } from '../unit/propulsion/designs.ts';
import { expect, test } from './app.ts';

const stat = (page, name) => page.getByRole('tabpanel').getByRole('group', { name, exact: true });

test('the Performance page shows the report, and follows the drag area and the propeller model', async ({
  app,
  page,
}) => {
  const design = quad();
  const { flight, powertrain } = await app.call('performance.report', { design });
  await app.open(`editor/${await app.add(design)}/performance`);
  const tab = page.getByRole('tabpanel');
  await expect(tab).toContainText(`Hovers for about ${flight.hoverMin.toFixed(0)} min`);
  await expect(stat(page, 'Hover time')).toContainText(new RegExp(`${flight.hoverMin.toFixed(1)} min\\s*likely`));
  await expect(tab.getByRole('row', { name: /Battery current/ })).toContainText(
    `${powertrain.fullThrottle.empty.currentA.toFixed(1)} A`,
  );
  await expect(tab.locator('canvas')).toHaveCount(6);
  await tab.getByText('Heat', { exact: true }).click();
  await expect(tab.getByLabel('Settled temperature against thrust')).toBeVisible();
  await app.expectAccessible();

  const slower = await app.call('performance.report', { design: quad({ operation: { dragAreaM2: 0.2 } }) });
  await app.enter('Drag area', '0,2 m2');
  await expect(stat(page, 'Top speed')).toContainText(`${slower.flight.maxSpeedMS.toPrecision(2)} m/s`);

  await expect(tab).toContainText('measured CT and CP');
  await tab.getByLabel('Propeller model').selectOption({ label: "Du and Quan's formula" });
  await expect(tab).toContainText('not to buy parts');
  await tab.getByLabel('Propeller model').selectOption({ label: 'Best evidence' });
  await expect(tab).toContainText('measured CT and CP');
});

test('the reserve and the accessories shorten the flight', async ({ app, page }) => {
  await app.open(`editor/${await app.add(quad())}/performance`);
  const card = page.getByRole('region', { name: 'Endurance and lift' });
  const operation = {};
  for (const [name, typed, change] of [
    ['Reserve', '35', { reserveFraction: 0.35 }],
    ['Accessories', '20 W', { accessoryPowerW: 20 }],
  ]) {
    const { flight } = await app.call('performance.report', {
      design: quad({ operation: Object.assign(operation, change) }),
    });
    await card.getByRole('textbox', { name }).fill(typed);
    await page.keyboard.press('Enter');
    await expect(stat(page, 'Hover time')).toContainText(`${flight.hoverMin.toFixed(1)} min`);
  }
  await expect(page.getByRole('columnheader', { name: '35 % left' })).toHaveCount(2);
});

test('it says what to change when there is little or nothing to show', async ({ app, page }) => {
  const tab = page.getByRole('tabpanel');
  await app.open(`editor/${await app.add(quad({ massKg: 9, esc: { continuousCurrentA: 10 } }))}/performance`);
  await expect(tab).toContainText('Cannot hover.');
  await expect(tab).toContainText('Choose an ESC of at least 20 A');
  await expect(tab.getByRole('row', { name: /Throttle/ }).getByRole('cell')).toHaveText(['–', '–', '100 %', '100 %']);
  await app.expectAccessible();

  await app.open(`editor/${await app.add(ringDesign('PNPNPN'))}/performance`);
  await expect(tab).toContainText('Choose a motor, a propeller and a battery');
});

test('unlike rotors can each be looked at', async ({ app, page }) => {
  const design = quad({ frame: 'quad-central-coaxial' });
  const { rotors } = (await app.call('performance.report', { design })).powertrain.fullThrottle.full;
  await app.open(`editor/${await app.add(design)}/performance`);
  const thrust = page.getByRole('row', { name: /^Thrust \d/ });
  for (const index of [5, 0]) {
    await page.getByLabel('Rotor shown').selectOption({ index });
    await expect(thrust).toContainText(`${rotors[index].thrustN.toPrecision(3)} N`);
  }
});

test('Compare has its rows and charts, and names a design that has no curve', async ({ app, page }) => {
  const design = quad();
  const { flight } = await app.call('performance.report', { design });
  await app.call('preferences.set', { compared: [await app.add(design), await app.add(ringDesign('PNPNPN'))] });
  await app.open('compare');
  await expect(page.getByRole('row', { name: /Mixed flight/ })).toContainText(`${flight.mixedMin.toFixed(1)} min`);
  await app.open('compare/charts');
  const card = page.getByRole('region', { name: 'Range against speed' });
  await expect(card.locator('canvas')).toBeVisible();
  await expect(card).toContainText('No curve for PNPNPN');
  await app.expectAccessible();
});
