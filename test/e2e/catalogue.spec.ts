import { MOTOR_LIST } from '../unit/catalogue/samples.ts';
import { expect, test } from './app.ts';

const rowsOf = (page) => page.getByRole('grid').locator('tbody tr');
const button = (within, name) => within.getByRole('button', { name, exact: true });

test('parts are searched, filtered, sorted and walked by keyboard', async ({ app, page }) => {
  await app.open('catalogue');
  await page.getByLabel('Search motors').fill('kde');
  await page.getByLabel('Tested').check();
  await button(page, 'Ranges').click();
  await app.enter('Mass', '0,3 kg');
  await page.getByRole('columnheader', { name: 'Kv' }).getByRole('button').click();
  await app.settled();

  const filter = { kind: 'motor', text: 'kde', tested: true, ranges: { massKg: { least: 0.3 } }, sortBy: 'kvRpmPerV' };
  const { rows } = await app.call('catalogue.find', filter);
  expect(rows.length).toBeGreaterThan(3);
  await expect(rowsOf(page).locator('td:nth-of-type(1)')).toHaveText(rows.map(({ figures }) => `${figures.kvRpmPerV}`));

  await page.getByRole('grid').press('End');
  const detail = page.getByRole('complementary', { name: 'Selected motor' });
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText(rows.at(-1).model);
  await expect(detail).toContainText(rows.at(-1).source);
  await expect(detail).toContainText(/figures alone, the model predicts power/);
  await app.expectAccessible();
});

test('an own part is added, copied, edited, exported, deleted and restored', async ({ app, page }) => {
  await app.open('catalogue');
  const [form, detail] = [page.getByRole('dialog'), page.getByRole('complementary')];
  const name = '=1+1 <img src=x>';
  await button(page, 'New motor').click();
  await form.getByLabel('Model').fill(name);
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toHaveText('Fill in Kv.');
  await form.getByLabel('Kv', { exact: true }).fill('920');
  await form.getByLabel('Resistance', { exact: true }).fill('132');
  await form.getByLabel('Mass', { exact: true }).fill('56');
  await app.expectAccessible();
  await button(form, 'Save').click();
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText(name);

  await button(detail, 'Copy…').click();
  await button(form, 'Save').click();
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText(`${name} (copy)`);
  await button(detail, 'Edit…').click();
  await app.enter('Kv', '1100', form);
  await expect(form).toBeHidden();

  await page.getByLabel('Own').check();
  await expect(rowsOf(page)).toHaveCount(2);
  const { text } = await app.saved(() => button(page, 'Export CSV').click());
  expect(text).toContain(`,'${name},920,132,`);
  expect(text).toContain(`,'${name} (copy),1100,132,`);

  await button(detail, 'Delete').click();
  await expect(rowsOf(page)).toHaveCount(1);
  await button(page, 'Undo').click();
  await expect(rowsOf(page)).toHaveCount(2);
});

test('packs are combined and saved as one', async ({ app, page }) => {
  await app.open('catalogue/battery');
  await page.getByLabel('Search batteries').fill('gens ace 5000mah 6s');
  await expect(rowsOf(page)).toHaveCount(2);
  await rowsOf(page).filter({ hasNotText: 'Air Classic' }).click();
  await app.enter('In series', '2');
  await expect(page.getByRole('complementary').getByRole('status')).toContainText('12S · 44.4 V · 10000 mAh · 444 Wh');
  await button(page, 'Save as a pack…').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const { rows } = await app.call('catalogue.find', { kind: 'battery', own: true });
  expect(rows).toMatchObject([{ figures: { cellsInSeries: 12, capacityAh: 10, massKg: 3.02 } }]);
});

test('of 50,000 parts only those in view are drawn, and the last can be reached', async ({ app, page }) => {
  const list = `${MOTOR_LIST}${Array.from({ length: 50_000 }, (_, index) => `Zulu,Z${index},900,100,1,50\n`).join('')}`;
  await app.call('import.run', {
    file: { name: 'many.csv', base64: Buffer.from(list).toString('base64') },
    mostListed: 0,
  });
  await app.open('catalogue');
  await page.getByLabel('Search motors').fill('zulu');
  await expect(page.getByText('50,000 of 50,490 motors')).toBeVisible();
  await page.getByRole('grid').press('End');
  await expect(page.getByRole('row', { selected: true })).toContainText('Z49999');
  await expect(page.getByRole('row', { selected: true })).toBeInViewport();
  expect(await rowsOf(page).count()).toBeLessThan(60);
});

test('a bought frame goes into a design, and the filter is still there afterwards', async ({ app, page }) => {
  await app.open('catalogue/frame');
  await page.getByLabel('Search frames').fill('tarot x6');
  await expect(page.getByRole('heading', { name: 'X6 TL6X001' })).toBeVisible();
  await button(page, 'Use in a design…').click();
  await button(page.getByRole('dialog'), 'Camera hexa').click();
  await expect(page.getByRole('textbox', { name: 'Wheelbase' })).toHaveValue('960');
  await page.getByRole('link', { name: 'Catalogue' }).click();
  await expect(page.getByLabel('Search frames')).toHaveValue('tarot x6');
});
