import { expect, test } from './app.ts';

test('a newcomer finds parts for a 2 kg camera that survive a motor failure, and exports them to PX4', async ({
  app,
  page,
}) => {
  await app.open();
  await page.getByRole('link', { name: 'Search', exact: true }).click();
  await app.enter('Payload', '2');
  await page.getByLabel('Must survive').selectOption('Any one motor stopping');
  await page.getByRole('button', { name: 'Search', exact: true }).click();

  await expect(page.getByText(/candidates meet the brief, ranked by DOC/)).toBeVisible({ timeout: 150_000 });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('2 kg payload, 15 min, surviving 1 failure');
  const best = page.getByRole('region', { name: 'Best match' });
  await expect(best).toContainText('Survives any one rotor stopping');
  const figure = (name) => best.getByRole('group', { name }).locator('.value').innerText();
  const [hover, mass] = [await figure('Hover'), (await figure('All-up')).replace(/^≈\s/, '')];
  const motor = (await best.getByRole('definition').nth(1).innerText()).replace('8 × ', '');
  expect(parseFloat(hover)).toBeGreaterThanOrEqual(15);

  await best.getByRole('button', { name: 'Open in the Editor' }).click();
  await expect(page.getByRole('complementary', { name: 'Inputs' })).toContainText(motor);
  await expect(page.getByLabel('Payload mass')).toHaveValue('2');
  await expect(page.getByRole('group', { name: 'Hover time' }).first()).toContainText(hover);
  await expect(page.getByRole('group', { name: 'All-up mass' }).first()).toContainText(mass);
  await expect(page.getByText('Survives any one rotor stopping').first()).toBeVisible();

  await page.getByRole('tab', { name: 'Autopilot' }).click();
  await expect(page.getByRole('radio', { name: 'PX4' })).toBeChecked();
  const file = await app.saved(() => page.getByRole('button', { name: /^Save .*\.params$/ }).click());
  expect(file.text).toMatch(/\bCA_ROTOR_COUNT\s+8\b/);
  const yawRatios = [...file.text.matchAll(/\bCA_ROTOR[0-7]_KM\s+(\S+)/g)].map(([, value]) => Math.sign(Number(value)));
  expect(yawRatios.sort()).toEqual([-1, -1, -1, -1, 1, 1, 1, 1]);
  await app.expectAccessible();
});
