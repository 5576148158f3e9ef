import { expect, test } from './app.ts';

const stored = async (app, id) => (await app.call('designs.get', { id })).design;

test('a study draws a requirement, applies a point as an edit, and saves its table and picture', async ({
  app,
  page,
}) => {
  await app.open('editor/3/overview');
  const requirements = page.getByRole('region', { name: 'Requirements' });
  await requirements.getByRole('button', { name: 'Set requirements' }).click();
  await app.enter('Least payload', '1 kg', requirements);
  await expect(requirements.getByRole('row', { name: /Least payload/ })).toContainText('Missed, −30 %');

  await app.open('editor/3/studies');
  const tab = page.getByRole('tabpanel');
  await tab.getByLabel('Study', { exact: true }).selectOption({ label: 'Payload' });
  const chart = tab.getByRole('img', { name: /Hover time.* against Payload/ });
  await expect(chart).toContainText('Least payload');
  await expect(tab).toContainText('from 1 kg (least payload)');
  await app.expectAccessible();

  const predicted = await tab.getByRole('row', { name: /^1 kg/ }).getByRole('cell').first().innerText();
  await tab.getByRole('button', { name: 'Apply 1 kg' }).click();
  await expect(page.getByRole('group', { name: 'Hover time' }).first()).toContainText(predicted);
  await expect(tab.getByRole('row', { name: /^1 kg \(now\)/ })).toBeVisible();

  await tab.getByLabel('And vary').selectOption({ label: 'Battery size' });
  await app.settled();
  await tab.getByText('Map', { exact: true }).click();
  const before = await stored(app, 3);
  await tab.getByRole('img', { name: /Battery size.* against Payload/ }).click({ position: { x: 200, y: 40 } });
  await expect.poll(async () => (await stored(app, 3)).battery.massKg).toBeGreaterThan(before.battery.massKg);
  expect((await stored(app, 3)).frame).toEqual(before.frame);
  await app.settled();

  const table = await app.saved(() => tab.getByRole('button', { name: 'Save as CSV' }).click());
  expect(table.text).toContain('Payload (kg),Battery size (mAh),Hover time (min)');
  const picture = await app.saved(() => tab.getByRole('button', { name: 'Save as a picture' }).click());
  expect([picture.bytes.subarray(1, 4).toString(), picture.bytes.length > 20_000]).toEqual(['PNG', true]);
});

test('the frame is sized again only on request', async ({ app, page }) => {
  await app.open('editor/3/overview');
  const { frame } = await stored(app, 3);
  await app.enter('Payload mass', '2.5 kg');
  await expect.poll(async () => (await stored(app, 3)).payloads[0].massKg).toBe(2.5);
  expect((await stored(app, 3)).frame).toEqual(frame);
  await page.getByText('Mass and balance', { exact: true }).click();
  await page.getByRole('button', { name: /Size the frame again.*heavier/ }).click();
  await expect.poll(async () => (await stored(app, 3)).frame).not.toEqual(frame);
});
