import { expect, test } from './app.ts';

const field = (page, label) => page.getByLabel(label, { exact: true });

test('a unit holds still, coordinates keep apart, and Ctrl+S takes what is being typed', async ({ app, page }) => {
  await app.open('editor/2/layout');
  const payload = field(page, 'Payload mass');
  await app.enter('Payload mass', '0.5');
  await expect(payload).toHaveValue('0.5');
  await expect(payload).toHaveAccessibleDescription('kg');
  await app.enter('Payload position forward', '12 1/2');
  await app.enter('Payload position down', '30');
  await app.enter('Payload position down', '');

  await payload.fill('1,500 g');
  await page.keyboard.press('Control+s');
  await expect(page.getByText('No file was saved.')).toBeVisible();
  await payload.fill('2');
  const file = await app.saved(() => page.keyboard.press('Control+s'));
  expect(JSON.parse(file.text).payloads[0]).toMatchObject({ massKg: 2, positionM: [0.0125, 0, 0] });

  await app.enter('Payload position down', '60 m');
  await expect(page.getByText(/Payload 1, position z \(m\): must be at most 50/)).toBeVisible();
});

test('nothing goes ahead on an unreadable field, and a double click makes one design', async ({ app, page }) => {
  const count = async () => (await app.call('designs.list', {})).length;
  const before = await count();
  await app.open('search');
  await app.enter('Payload', '1,500 g');
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await expect(field(page, 'Payload')).toBeFocused();
  await expect(page.getByText('What should I buy?')).toBeVisible();

  await page.keyboard.press('Alt+n');
  const dialog = page.getByRole('dialog');
  await app.enter('Payload', '1,500 g', dialog);
  await dialog.getByRole('button', { name: 'Create' }).click();
  await expect(field(dialog, 'Payload')).toBeFocused();
  await app.enter('Payload', '1500 g', dialog);
  await expect(field(page, 'Payload mass')).toHaveValue('1.5');

  await page.getByRole('button', { name: 'Duplicate' }).dblclick({ delay: 60 });
  await expect(field(page, 'Design name')).toHaveValue('Quad X copy');
  await app.settled();
  expect(await count()).toBe(before + 2);
});

test('a refused price stays with its part', async ({ app, page }) => {
  await app.open('catalogue');
  const rows = page.locator('tbody tr');
  await rows.nth(0).click();
  await app.enter('Your price', 'dear');
  await expect(page.getByRole('alert')).toContainText('not a number');
  await rows.nth(1).click();
  await expect(field(page, 'Your price')).toHaveValue('');
});
