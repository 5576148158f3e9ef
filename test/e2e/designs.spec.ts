import { readFileSync, writeFileSync } from 'node:fs';
import { shippedExamples as examples } from '../support/odd-designs.ts';
import { App, expect, test } from './app.ts';
import { holdFrame } from '../../src/core/design/frame-sizing.ts';

const score = (page, name) => page.getByRole('region', { name: 'Scores' }).getByRole('group', { name, exact: true });
const stored = async (app, id) => (await app.call('designs.get', { id })).design;

async function makeDesign(app, name, frame) {
  const { page } = app;
  await page.getByRole('link', { name: 'Designs', exact: true }).click();
  await page.getByRole('button', { name: 'New design' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.getByRole('radio', { name: frame }).check();
  await page.getByRole('button', { name: 'Create' }).click();
  for (const [label, words] of [
    ['Motor', 'MN4014 KV400'],
    ['Propeller', 'T-Motor P15x5'],
    ['Pack', 'Gens Ace 6200'],
  ]) {
    await page.getByRole('button', { name: label, exact: true }).click();
    await page.getByRole('dialog').getByRole('combobox').first().fill(words);
    await app.settled();
    await page.getByRole('dialog').getByRole('listbox').getByRole('option').first().click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await app.settled();
  }
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
}

test('two designs from catalogue parts are compared, and are there again after a restart', async ({ app, page }) => {
  await app.open();
  await makeDesign(app, 'My hexa', 'Hexa X, PNPNPN');
  await makeDesign(app, 'My octo', 'Octo X');
  const cells = (name) => page.getByRole('row', { name }).first().getByRole('cell');

  async function expectComparison() {
    const designs = [await stored(app, 9), await stored(app, 10)];
    const reports = await Promise.all(designs.map((design) => app.call('design.evaluate', { design })));
    expect(designs[1].propulsors.main).toMatchObject({ motor: { kvRpmPerV: 400 }, benchRun: expect.anything() });
    await expect(page.getByRole('columnheader')).toContainText(['My hexa', 'My octo']);
    await expect(cells(/^Failures survived/)).toHaveText([/^0 of 6/, /^8 of 8\s*\(best\)/]);
    await expect(cells(/^ACAI/)).toContainText(reports.map(({ acai }) => acai.toPrecision(3)));
  }
  await expectComparison();
  await app.settled();

  await app.stop('SIGKILL');
  await app.start();
  await app.open('compare');
  await expectComparison();
  await page.getByRole('tab', { name: 'Charts' }).click();
  await expect(page.locator('canvas')).toHaveCount(15);
});

test('scores follow an edit, typed or dragged, and it can be undone and redone', async ({ app, page }) => {
  await app.open('editor/3/layout');
  const before = await score(page, 'All-up mass').textContent();
  await app.enter('Payload mass', '1,5 kg');
  await expect(score(page, 'All-up mass')).not.toHaveText(before);
  await app.settled();
  expect((await stored(app, 3)).payloads[0].massKg).toBe(1.5);

  await page.keyboard.press('Control+z');
  await expect(score(page, 'All-up mass')).toHaveText(before);
  await page.keyboard.press('Control+Shift+z');
  await expect(page.getByLabel('Payload mass', { exact: true })).toHaveValue('1.5');

  await app.enter('Payload mass', '3 mm');
  await expect(page.getByRole('alert')).toContainText('"mm" is no unit here');

  await page.getByRole('button', { name: /^Rotor 1,/ }).hover();
  const { x, y } = await page.getByRole('button', { name: /^Rotor 1,/ }).boundingBox();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
  await app.settled();
  const [moved, original] = [(await stored(app, 3)).rotors[0].positionM, examples[2].rotors[0].positionM];
  expect(moved[0]).toBeGreaterThan(original[0]);
  expect(moved[1]).toBeLessThan(original[1]);
});

test('a design saves as a file, is deleted, and opens from that file', async ({ app, page }) => {
  await app.open('editor/4/layout');
  const file = await app.saved(() => page.keyboard.press('Control+s'));
  expect(file.name).toBe('inspection-y6.json');
  expect(JSON.parse(file.text)).toEqual(holdFrame(examples[3]));

  await page.keyboard.press('Alt+1');
  const card = page.getByRole('article', { name: 'Inspection Y6' });
  await card.getByRole('button', { name: 'Delete' }).click();
  await expect(card).toBeHidden();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(card).toBeVisible();

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Control+o')]);
  const buffer = Buffer.from(`\uFEFF${file.text.replace('Inspection Y6', 'From a file')}`, 'utf16le');
  await chooser.setFiles({ name: file.name, mimeType: 'application/json', buffer });
  await page.getByRole('dialog').locator('button.primary').click();
  await expect(page.getByLabel('Design name')).toHaveValue('From a file');
});

test('two windows never overwrite each other silently', async ({ app, page, context }) => {
  const other = Object.assign(Object.create(App.prototype), app, { page: await context.newPage() });
  await app.open('editor/3/layout');
  await other.open('editor/3/layout');
  await other.enter('Payload mass', '1 kg');
  await other.settled();
  await app.enter('Payload mass', '2 kg');
  await expect(page.getByRole('alert')).toContainText('Another window has changed this design');
  await page.getByRole('button', { name: 'Keep both' }).click();
  await expect(page.getByLabel('Design name')).toHaveValue('Camera hexa (my version)');
  expect([await stored(app, 3), await stored(app, 9)].map(({ payloads }) => payloads[0].massKg)).toEqual([1, 2]);
});

test('an edit that cannot be saved stays on the screen, and can be saved as a file', async ({ app, page }) => {
  await app.open('editor/3/layout');
  await app.stop();
  await app.enter('Payload mass', '2 kg');
  const alert = page.getByRole('alert').filter({ hasText: 'Your last edit is not saved' });
  const file = await app.saved(() => alert.getByRole('button', { name: 'Save as a file' }).click());
  expect(JSON.parse(file.text).payloads[0].massKg).toBe(2);
});

test('a damaged database says so, and a backup from Settings mends it', async ({ app, page }) => {
  await app.add({ ...examples[0], name: 'Precious' });
  await app.open();
  await page.keyboard.press('Control+,');
  const backup = await app.saved(() => page.getByRole('button', { name: 'Back up' }).click());
  await app.stop();
  writeFileSync(app.databaseFile, readFileSync(app.databaseFile).fill(0xab, 4096, 40_000));
  await app.start();
  await app.open();
  await expect(page.getByRole('alert')).toContainText('is damaged');

  await page.getByRole('button', { name: 'Open Settings' }).click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Restore…').click()]);
  await chooser.setFiles({ name: backup.name, mimeType: 'application/octet-stream', buffer: backup.bytes });
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect(page.getByRole('article', { name: 'Precious' })).toBeVisible();
});

test('imperial units and the theme apply at once, and are remembered', async ({ app, page }) => {
  await app.open('editor/3/layout');
  await page.keyboard.press('Control+,');
  await page.getByRole('radio', { name: 'Imperial' }).check();
  await page.getByRole('radio', { name: 'Dark' }).check();
  await page.keyboard.press('Escape');
  await expect(score(page, 'All-up mass')).toContainText(' lb');
  await expect.poll(() => app.call('preferences.get')).toMatchObject({ units: 'imperial', theme: 'dark' });
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await app.enter('Payload mass', '2');
  await expect.poll(async () => (await stored(app, 3)).payloads[0].massKg).toBeCloseTo(0.90718474, 8);
});
