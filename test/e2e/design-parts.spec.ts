import { expect, test } from './app.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const savedDesign = async (app) => (await app.call('designs.get', { id: 3 })).design;
const savedPropulsor = async (app) => Object.values((await savedDesign(app)).propulsors)[0];

async function choose(page, label, words, within = page) {
  await within.getByLabel(label, { exact: true }).click();
  const search = page.getByRole('combobox', { name: /^Search/ });
  await search.fill(words);
  await search.press('Enter');
  await expect(search).toBeHidden();
}

test("a pair's run follows the parts that are picked, in one step to undo", async ({ app, page }) => {
  await app.open('editor/3');
  const evidence = page.getByRole('group', { name: 'Evidence' });
  await choose(page, 'Motor', 'mn3508 380kv');
  await expect(evidence).not.toContainText('Thrust-stand run');
  await expect.poll(() => savedPropulsor(app)).not.toHaveProperty('benchRun');

  await page.getByLabel('Propeller', { exact: true }).click();
  await expect(page.getByRole('option', { selected: true }).filter({ hasText: 'Tested together' })).toBeVisible();
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(evidence).toContainText('Thrust-stand run');
  await expect.poll(() => savedPropulsor(app)).toHaveProperty('benchRun');
  const { motor, propeller, benchRun } = await savedPropulsor(app);
  expect(benchRun).toEqual(await app.call('runs.ofPair', { motorId: motor.id, propellerId: propeller.id }));

  await page.keyboard.press('Control+z');
  await expect.poll(() => savedPropulsor(app)).not.toHaveProperty('benchRun');
  expect((await savedPropulsor(app)).propeller.id).not.toBe(propeller.id);
});

test('an imported run is offered to a design with its pair, and then sets its power', async ({ app, page }) => {
  await app.open('editor/3');
  const { motor, propeller } = await savedPropulsor(app);
  const hoverPower = async () => (await app.call('design.evaluate', { design: await savedDesign(app) })).hover.powerW;
  const before = await hoverPower();

  await button(page, 'Open or import').click();
  const dialog = page.getByRole('dialog').first();
  const rows = [2, 4, 6, 8, 10].map((thrust) => `${thrust}\t22.2\t${(7 * thrust ** 1.5) / 22.2}`);
  await page.getByLabel('Or paste a table').fill(['Thrust (N)\tVoltage (V)\tCurrent (A)', ...rows].join('\n'));
  await button(page, 'Preview the text').click();
  await choose(page, 'Motor', motor.name, dialog);
  await choose(page, 'Propeller', propeller.name, dialog);
  await expect(dialog).toContainText(/predicts power \d+ % too low/);
  await button(dialog, 'Import').click();

  await page.getByRole('group', { name: 'Evidence' }).getByRole('button', { name: /^Use/ }).click();
  await expect.poll(hoverPower).toBeGreaterThan(1.1 * before);
  await expect(page.getByRole('button', { name: /^Use (it|them)/ })).toBeHidden();
});

test("a part's figures are changed in the design alone, and can be taken back", async ({ app, page }) => {
  await app.open('editor/3');
  const { motor } = await savedPropulsor(app);
  const dialog = page.getByRole('dialog');
  await button(page, 'Change the figures of the motor').click();
  await app.enter('Resistance', '77 mohm', dialog);
  await app.expectAccessible();
  await button(dialog, 'Done').click();
  await expect.poll(async () => (await savedPropulsor(app)).motor).toEqual({ ...motor, resistanceOhm: 0.077 });
  expect(await app.call('catalogue.part', { id: motor.id })).toEqual(motor);
  await button(page, 'Take its figures').click();
  await expect.poll(async () => (await savedPropulsor(app)).motor).toEqual(motor);

  await button(page, 'Change the figures of the propeller').click();
  await app.enter('Diameter', '12in', dialog);
  await button(dialog, 'Save to the catalogue…').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('group', { name: 'Evidence' })).toContainText('Propeller size');
  await expect.poll(async () => (await savedPropulsor(app)).propeller.id).toMatch(/^own-/);
  expect(await savedPropulsor(app)).not.toHaveProperty('benchRun');
});

test('prices add up over rotors and packs, and show in Compare', async ({ app, page }) => {
  await app.open('editor/3/parts');
  const [{ motor }, { battery }] = [await savedPropulsor(app), await savedDesign(app)];
  await app.enter('Packs in parallel', '2');
  await expect(page.getByText(/^Together: /)).toContainText(`${battery.cellsInSeries}S`);
  const cost = page.getByRole('region', { name: 'Parts', exact: true });
  await app.enter(`Price of ${motor.name}`, '50,5');
  await app.enter(`Price of ${battery.name}`, '100');
  await app.enter('Price of Frame', '200');
  await expect(cost.getByRole('row', { name: 'Total' })).toContainText('703.00');
  await app.expectAccessible();
  await expect.poll(async () => (await savedDesign(app)).frame.price).toBe(200);

  await app.call('preferences.set', { compared: [3, 5] });
  await page.reload();
  await app.open('compare');
  await expect(page.getByRole('row', { name: 'Parts and frame' })).toContainText('703.00, with 2 unpriced');
});
