import { dataflashOf, hoverFlight, inavOf } from '../support/log-writers.ts';
import { csvOf, sortieRows } from '../support/logs.ts';
import { expect, test } from './app.ts';
import { expectNothingClipped } from './screens.ts';

const tailHeavy = hoverFlight(() => [0.5, 0.5, 0.46, 0.54, 0.46, 0.54]);
const hexa = Buffer.concat(dataflashOf(tailHeavy, { FRAME_CLASS: 2, FRAME_TYPE: 1 }));

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

test('a dropped log becomes a design, and its flight survives a backup', async ({ app, page }) => {
  await app.open('designs');
  const uploaded = page.waitForRequest(/api\/upload\/log\.read$/);
  await drop(page, '<b>maiden.bin', hexa);
  await uploaded;
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('It flew for 20 s and used 112 mAh. It hovered on 312 W at 50 % throttle');
  await app.enter('Take-off mass', '2 kg', dialog);
  await app.enter('Wheelbase', '550 mm', dialog);
  await expect(dialog).toContainText('can stay upright, spinning, after any one motor stops');
  await app.expectAccessible('the log dialog');
  await dialog.getByRole('button', { name: 'Open as a new design' }).click();
  await page.getByRole('link', { name: /^Flown.*It flew for 20 s/ }).click();
  await expect(page.getByRole('table', { name: "Each motor's share" }).getByRole('row')).toHaveCount(7);
  await app.settled();
  await app.expectAccessible('a flight');
  await expectNothingClipped(page, 'a flight');

  const { base64 } = await app.call('database.backUp', {});
  await page.getByRole('button', { name: 'Remove <b>maiden.bin' }).click();
  await expect(page.getByText('No flights yet')).toBeVisible();
  await app.call('database.restore', { name: 'backup', base64 });
  await page.reload();
  await expect(page.getByText('It hovered on 312 W')).toBeVisible();
});

test('in the Editor a log goes to the open design, after any choice that it leaves', async ({ app, page }) => {
  const { design } = await app.call('designs.get', { id: 1 });
  const even = hoverFlight(() => design.rotors.map(() => 0.4));
  const flights = page.getByRole('table', { name: 'Flights' }).getByRole('link');
  await app.open('editor/1/overview');
  await drop(page, 'sortie.csv', csvOf(sortieRows()));
  await expect(flights).toHaveText(['sortie.csv']);
  await expect(page.getByRole('table', { name: 'Steady stretches' })).toContainText('Cruise');

  await drop(page, 'LOG00001.TXT', Buffer.concat([...inavOf(even.slice(0, 200)), ...inavOf(even)]));
  await expect(page.getByRole('dialog')).toContainText('session 2 of 2');
  await page.getByLabel('Session', { exact: true }).selectOption('1 of 2');
  await expect(page.getByRole('dialog')).toContainText('session 1 of 2');
  await page.getByRole('button', { name: 'Add the flight' }).click();
  await expect(flights).toHaveText(['LOG00001.TXT, session 1', 'sortie.csv']);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Add a log…' }).click(),
  ]);
  await chooser.setFiles({
    name: 'flug.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(csvOf(sortieRows(), 'Zeit,Spannung,Strom,a,b,c')),
  });
  await expect(page.getByRole('alert')).toContainText('no column holds the time');
  await page.getByLabel('Meaning of Zeit').selectOption('Time');
  await expect(page.getByRole('dialog')).toContainText('used 374 mAh');
});
