import { expect, test } from './app.ts';

test('a design can be made, changed and compared with the keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 200 && !(await target.evaluate((one) => one === document.activeElement)); presses++)
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await app.open();
  await keyboard.press('Alt+n');
  await tabTo(page.getByRole('dialog').getByLabel('Name'));
  await keyboard.type('By keys');
  await tabTo(page.getByRole('radio', { name: 'Quad X' }));
  await keyboard.press('ArrowRight');
  await keyboard.press('Enter');
  await tabTo(page.getByRole('tab', { name: 'Overview' }));
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Layout' })).toBeVisible();
  await tabTo(page.getByRole('button', { name: /^Rotor 1,/ }));
  const made = (await app.call('designs.get', { id: 9 })).design;
  expect(made).toMatchObject({ name: 'By keys', frame: { template: 'quad-plus' } });
  await keyboard.press('Shift+ArrowUp');
  await app.settled();
  const { design } = await app.call('designs.get', { id: 9 });
  expect(design.rotors[0].positionM[0]).toBeGreaterThan(made.rotors[0].positionM[0]);
  await tabTo(page.getByRole('tab', { name: 'Layout' }));
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Mass and parts' })).toBeVisible();
  await tabTo(page.getByRole('button', { name: 'Compare', exact: true }));
  await keyboard.press('Enter');
  await expect(page.getByRole('columnheader', { name: 'By keys' })).toBeVisible();
});
