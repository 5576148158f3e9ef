import { withFrame } from '../../src/core/design/lay-out.ts';
import { ringDesign } from '../support/designs.ts';
import { expect, test } from './app.ts';

const card = (page, name) => page.getByRole('region', { name, exact: true });
const rowOf = (page, name) =>
  card(page, 'Allocators on this design')
    .getByRole('row')
    .filter({ has: page.getByRole('radio', { name, exact: true }) });

async function openTab(app, design) {
  await app.open(`editor/${await app.add(design)}/allocation`);
}

test('an allocator is chosen from the table, kept, and shown in Compare', async ({ app, page }) => {
  await app.open('editor/3/allocation');
  await expect(page.getByLabel('Allocator', { exact: true })).toHaveValue('ardupilot');
  await page.getByLabel('Allocator', { exact: true }).selectOption('wls');
  await expect(page.getByText('Weighted least squares delivers all that the rotors can make.')).toBeVisible();
  await expect(rowOf(page, 'PX4')).toContainText('±');
  await page.getByRole('button', { name: /Show all/ }).click();
  await expect(rowOf(page, 'Direct allocation')).toContainText('0.0°');
  await app.expectAccessible();

  await page.getByRole('radio', { name: 'Pseudo-inverse', exact: true }).check();
  await expect(page.getByText(/Pseudo-inverse delivers .* and 50 % over all thrusts/)).toBeVisible();
  await page.getByText('Options', { exact: true }).click();
  await page.getByLabel('When a rotor saturates').selectOption('scale');
  await expect(rowOf(page, 'Pseudo-inverse')).toContainText('0.0°');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();

  await page.reload();
  await expect(page.getByLabel('When a rotor saturates')).toHaveValue('scale');
  await app.open('compare');
  await page.getByLabel('Add a design').selectOption({ label: 'Camera hexa' });
  await expect(page.getByRole('row', { name: /^Allocator/ })).toContainText('Pseudo-inverse');
});

test('a dragged demand moves the rotor bars, and shows what is unmet and why', async ({ app, page }) => {
  await openTab(app, ringDesign('PNPNPN', { allocator: { id: 'pseudo-inverse' } }));
  const demand = card(page, 'Try a demand');
  const rotors = demand.getByRole('listitem');
  await demand.getByRole('button', { name: 'Back to hover' }).click();
  await expect(rotors).toHaveText(new Array(6).fill(/2\.51/));

  await demand.getByLabel('Pitch demand').fill('0.6');
  await expect(demand.getByRole('status')).toContainText('The rotors could make this, but the allocator misses');
  await expect(rotors.nth(3)).toContainText('min');
  await page.getByLabel('Allocator', { exact: true }).selectOption('wls');
  await expect(demand.getByRole('status')).toHaveText('Delivered as asked.');

  const pad = demand.getByRole('img', { name: /attainable set/ });
  await pad.hover();
  await page.mouse.down();
  const { x, y, width, height } = await pad.boundingBox();
  await page.mouse.move(x + width + 50, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(demand.getByLabel('Roll demand')).toHaveValue('1');
  await expect(demand.getByRole('status')).toContainText('This is beyond the rotors');
  await expect(rotors.nth(4)).toContainText('max');
});

test('a stopped rotor shows fidelity before and after the allocator learns of it', async ({ app, page }) => {
  await openTab(app, ringDesign('PNPNPNPN'));
  await page.getByRole('button', { name: 'Rotor 1', exact: true }).click();
  await expect(rowOf(page, 'Pseudo-inverse')).toContainText('39.7 %');
  await expect(card(page, 'Try a demand').getByRole('listitem').first()).toContainText('off');
  await expect(card(page, 'Mixer fidelity').getByRole('row', { name: /Distance/ })).toHaveText(/0\.50\s*0\.00/);
  await page.getByLabel('Allocator', { exact: true }).selectOption('wca');
  await expect(page.getByText('WCA does not apply. It is for hexacopters')).toBeVisible();
  await app.settled();
  await app.expectAccessible();
});

test('six axes, servos, no hover and an unknown allocator all make sense', async ({ app, page }) => {
  const demand = card(page, 'Try a demand');
  await openTab(app, withFrame(ringDesign('PNPNPN'), 'omnicopter'));
  await demand.getByRole('button', { name: 'Back to hover' }).click();
  await demand.getByLabel('Forward demand').fill('0.1');
  await expect(demand.getByRole('status')).toHaveText('Delivered as asked.');

  await openTab(app, withFrame(ringDesign('PNPNPN', { maxThrustN: 10 }), 'tricopter'));
  await expect(demand.getByTitle('Servo angle')).toHaveText(/°/);

  await openTab(app, ringDesign('PNPN', { maxThrustN: 2 }));
  await expect(card(page, 'Least-power hover')).toContainText('It cannot hover');

  await openTab(app, ringDesign('PNPNPN', { allocator: { id: 'best' } }));
  await page.getByRole('button', { name: 'Use the recommended one' }).click();
  await expect(page.getByLabel('Allocator', { exact: true })).toHaveValue('wls');
});
