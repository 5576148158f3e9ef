import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MOTOR_LIST, QPROP_MOTOR, UIUC_SWEEP, WEB_TABLE } from '../unit/catalogue/samples.ts';
import { expect, test } from './app.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const ownParts = async (app, kind = 'motor') => (await app.call('catalogue.find', { kind, own: true })).rows;

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(contents)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

async function pick(page, file) {
  await button(page, 'Import…').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files…').click()]);
  await chooser.setFiles(file);
}

test('a dropped list is previewed with its bad rows, stored, and known the second time', async ({ app, page }) => {
  await app.open('catalogue');
  const [dialog, files] = [page.getByRole('dialog'), { 'motors.csv': `${MOTOR_LIST}Acme,Bad,fast,,,\n` }];
  await drop(page, files);
  await expect(dialog).toContainText('2 new motors');
  await expect(dialog.getByRole('region', { name: 'Left out' })).toContainText(/Line 4\..*"fast" is not a number/);
  expect(await ownParts(app)).toEqual([]);
  await app.expectAccessible();
  await button(dialog, 'Import').click();
  await expect(page.getByRole('row', { selected: true })).toContainText('M2207');

  await drop(page, files);
  await expect(dialog).toContainText('2 motors already in the catalogue');
  await button(dialog, 'Done').click();
  await expect(dialog).toBeHidden();
  expect(await ownParts(app)).toHaveLength(2);
});

test('unknown headers are mapped by hand, and a doubtful unit must be chosen', async ({ app, page }) => {
  await app.open('catalogue');
  const dialog = page.getByRole('dialog');
  await pick(page, { name: 'odd.csv', mimeType: 'text/csv', buffer: Buffer.from('a1;b2;c3\nMine;920;2,5\n') });
  await dialog.getByLabel('The table holds').selectOption({ label: 'Motors' });
  for (const [column, label] of [
    ['a1', 'Model'],
    ['b2', 'Kv'],
    ['c3', 'Mass'],
  ]) {
    await dialog.getByLabel(`Meaning of ${column}`).selectOption({ label });
  }
  await expect(dialog).toContainText('Column "c3" gives no unit');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await app.expectAccessible();
  await dialog.getByLabel('Unit of c3').selectOption({ label: 'g' });
  await button(dialog, 'Import').click();
  await expect(dialog).toBeHidden();
  expect(await ownParts(app)).toMatchObject([{ model: 'Mine', figures: { kvRpmPerV: 920, massKg: 0.0025 } }]);
});

test('a table pasted from a web page keeps its merged cells', async ({ app, page }) => {
  await app.open('catalogue');
  await button(page, 'Import…').click();
  await page.getByLabel('Or paste a table').evaluate((area, html) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', html);
    clipboardData.setData('text/plain', 'Motor\tPropeller');
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, WEB_TABLE);
  await expect(page.getByRole('dialog')).toContainText('2 new thrust-stand runs');
  await button(page.getByRole('dialog'), 'Import').click();
  await expect(page.getByRole('row', { selected: true })).toContainText(/M4014 with 15×5.*Needs its parts/);
  await app.expectAccessible();
});

test('several files go in together, and stop at one that is refused', async ({ app, page }) => {
  await app.open('catalogue');
  const dialog = page.getByRole('dialog');
  await drop(page, { motor: QPROP_MOTOR, 'sheet.pdf': '%PDF-1.4', 'Mine 9x4.txt': UIUC_SWEEP });
  await button(dialog, 'Import all 3').click();
  await expect(dialog.getByRole('alert')).toContainText('sheet.pdf: this is not a text file but a PDF');
  await button(dialog, 'Skip').click();
  await expect(dialog).toContainText('1 new propeller');
  await button(dialog, 'Import').click();
  await expect(dialog).toBeHidden();
  expect([await ownParts(app), await ownParts(app, 'propeller')]).toMatchObject([
    [{ model: 'Bench motor 5' }],
    [{ model: 'Mine 9x4' }],
  ]);
});

test('a file over 50 MB is refused without being sent', async ({ app, page }) => {
  const path = join(app.folder, 'huge.csv');
  writeFileSync(path, '');
  truncateSync(path, 51e6);
  await app.open('catalogue');
  const sent = [];
  page.on('request', (request) => request.url().endsWith('import.run') && sent.push(request));
  await pick(page, path);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('the limit is 50 MB');
  expect(sent).toEqual([]);
});
