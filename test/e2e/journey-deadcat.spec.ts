import { mmixInHover, responses, statedCommands } from '../support/firmware.ts';
import { expect, test } from './app.ts';

/** The real frame about its balance point, in Betaflight's order, with props out. */
const FRAME = [
  [-0.06, 0.085, 'ccw'],
  [0.08, 0.11, 'cw'],
  [-0.06, -0.085, 'cw'],
  [0.08, -0.11, 'ccw'],
].map(([x, y, spin]) => ({ position: [x, y, 0], axis: [0, 0, -1], spin, maxThrust: 10, torqueRatio: 0.01 }));

test('gets a Betaflight mixer for a deadcat from tape-measure distances', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open();
  await page.getByRole('button', { name: 'New design' }).click();
  await page.getByRole('radio', { name: 'Quad deadcat' }).check();
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('button', { name: 'Measure mine' }).click();

  const dialog = page.getByRole('dialog', { name: 'Measure my frame' });
  const verdict = dialog.getByRole('status');
  await expect(verdict).toContainText('3 distances still to enter');
  await expect(dialog.getByRole('button', { name: 'Use this frame' })).toBeDisabled();
  await app.enter('Front right to front left', '220', dialog);
  await app.enter('Rear right to rear left', '17 cm', dialog);
  await app.enter('Front right to rear right', '142,2', dialog);
  await app.enter('Front right to rear left', '250', dialog);
  await expect(verdict).toContainText('The distances disagree');
  await app.enter('Front right to rear left', '240', dialog);
  await expect(verdict).toContainText('The distances agree');
  await app.enter('Behind the front motors', '80', dialog);
  await dialog.getByLabel('Spin', { exact: true }).selectOption({ label: 'Props out' });
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Use it and export' }).click();

  await page.getByRole('radio', { name: 'Betaflight' }).check();
  await page.getByRole('button', { name: 'Copy quad-deadcat-betaflight.txt' }).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  const pasted = await page.evaluate(() => navigator.clipboard.readText());
  const { design } = await app.call('designs.get', { id: Number(/editor\/(\d+)/.exec(page.url())[1]) });
  const weight = 40 / (await app.call('design.evaluate', { design })).thrustToWeight;
  const mixer = mmixInHover(pasted, 'betaflight', FRAME, weight, statedCommands(pasted));
  for (const { own, leak } of responses(FRAME, mixer)) {
    expect(own).toBeGreaterThan(0);
    expect(leak).toBeLessThan(0.01);
  }
  await expect(page.getByRole('region', { name: 'Propellers-off check' }).locator('tbody tr')).toHaveText([
    /rear right\s*anticlockwise/,
    /front right\s*clockwise/,
    /rear left\s*clockwise/,
    /front left\s*anticlockwise/,
  ]);

  await page.getByRole('link', { name: 'Check my vehicle' }).click();
  await page.getByLabel('Or paste the text').fill(pasted.replace('= OFF', '= ON'));
  await expect(page.getByRole('tabpanel').getByRole('status')).toContainText('Do not fly: 4 differences');
  await page.getByLabel('Or paste the text').fill(pasted);
  await expect(page.getByRole('tabpanel').getByRole('status')).toContainText('The board agrees with the design');
});
