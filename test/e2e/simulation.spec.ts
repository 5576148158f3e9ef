import { ringDesign } from '../support/designs.ts';
import { expect, test } from './app.ts';

const card = (page, name) => page.getByRole('region', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, label, option) => page.getByLabel(label, { exact: true }).selectOption({ label: option });
const rankedRows = (page) => card(page, 'Ranking').locator('tbody tr:has(th)');
const rankedNotes = (page) => card(page, 'Ranking').locator('tbody tr:not(:has(th))');
const cursorOn = (page, chart) => page.getByRole('slider', { name: new RegExp(`^Cursor on ${chart}\\.`) });

async function compare(app, designs) {
  const compared = [];
  for (const design of designs) compared.push(typeof design === 'number' ? design : await app.add(design));
  await app.call('preferences.set', { compared });
  await app.open('compare/simulations');
}

async function simulate(app) {
  await button(app.page, 'Simulate').click();
  await card(app.page, 'Ranking').waitFor();
  await app.settled();
}

test('three frames lose a rotor, and are ranked, charted, replayed and saved', async ({ app, page }) => {
  await compare(
    app,
    ['PNPN', 'PNPNPN', 'PPNNPN'].map((spins) => ringDesign(spins)),
  );
  await simulate(app);
  await expect(card(page, 'Ranking').getByRole('status')).toHaveText('Only PPNNPN holds.');
  await expect(rankedRows(page)).toHaveText([/PPNNPN.*Held/s, /PNPNPN.*Spinning/s, /PNPN.*Lost/s]);
  await expect(rankedNotes(page).nth(1)).toContainText('one way only');
  await app.expectAccessible();

  // One cursor for the charts and the replay, and one zoom.
  await cursorOn(page, 'altitude').press('End');
  await expect(cursorOn(page, 'roll')).toHaveAttribute('aria-valuenow', '12');
  await expect(card(page, 'Replay')).toContainText('12.00 s');
  await cursorOn(page, 'altitude').press('+');
  await cursorOn(page, 'roll').press('Home');
  await expect(cursorOn(page, 'altitude')).toHaveAttribute('aria-valuenow', '6');
  await button(page, 'Whole run').click();

  await card(page, 'Replay').scrollIntoViewIfNeeded();
  const scene = page.getByLabel(/^The runs side by side/);
  const before = await scene.screenshot();
  await page.getByRole('radio', { name: '4×' }).check();
  await button(page, 'Play').click();
  await expect(card(page, 'Replay')).toContainText('12.00 s');
  expect((await scene.screenshot()).equals(before)).toBe(false);

  await page.getByLabel('Show PNPNPN').uncheck();
  await app.settled();
  const traces = await app.saved(() => button(page, 'Save the traces as CSV').click());
  const [, ...rows] = traces.text.trim().split('\r\n');
  expect([...new Set(rows.map((row) => row.split(',')[0]))]).toEqual(['PNPN', 'PPNNPN']);
  const ranking = await app.saved(() => button(page, 'Save the ranking as CSV').click());
  expect(ranking.text.split('\r\n')[1]).toMatch(/^PPNNPN,wls,rotor-failure,held,/);
  const picture = await app.saved(() => button(page, 'Save the charts as PNG').click());
  expect([picture.name, picture.bytes.toString('latin1', 1, 4)]).toEqual(['rotor-failure-traces.png', 'PNG']);

  await app.enter('Trials', '3');
  await button(page, 'Run the trials').click();
  await expect(card(page, 'Robustness').getByRole('row').nth(1)).toContainText(/PPNNPN.*3 of 3 held/s);

  await app.enter('Rotor', '5');
  await expect(page.getByText('Changed since the results below')).toBeVisible();
  await simulate(app);
  await expect(page.getByText(/option rotor is 5/)).toContainText('Not flown: PNPN.');
  await expect(rankedRows(page)).toHaveCount(2);
});

test('a long job is cancelled, and twelve runs then chart', async ({ app, page }) => {
  await compare(app, [3, 4, 5, 6]);
  await choose(page, 'Scenario', 'Rotating wind');
  for (let added = 0; added < 2; added++) await button(page, 'Add an allocator').click();
  await app.enter('Duration', '1800');
  await button(page, 'Simulate').click();
  await expect(page.getByText('Flying 12 runs…')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);

  await app.enter('Duration', '20');
  await simulate(app);
  await expect(rankedRows(page)).toHaveCount(12);
  await expect(page.getByRole('img', { name: /against time$/ })).toHaveCount(7);
});

test('each design flies at its own tuning, unless one rule is chosen for all', async ({ app, page }) => {
  const tuned = (name, aggressiveness) => ringDesign('PNPNPN', { name, tuning: { aggressiveness } });
  await compare(app, [tuned('Gentle', 0), tuned('Balanced', 0.5)]);
  await choose(page, 'Scenario', 'Attitude step');
  await simulate(app);
  await expect(card(page, 'Ranking').getByRole('status')).toContainText('Balanced is best on settling time');
  await choose(page, 'Gains', 'Default rule');
  await button(page, 'Simulate').click();
  await expect(card(page, 'Ranking').getByRole('status')).toContainText('The first 2 tie');
});

test('a design in the Editor keeps its own results, apart from those of Compare', async ({ app, page }) => {
  await app.call('preferences.set', { compared: [3, 4] });
  await app.open('editor/5/simulate');
  await simulate(app);
  await expect(rankedRows(page)).toHaveText([/Cinema octo.*Held/s]);
  await page.evaluate("location.hash = '#/compare/simulations'");
  await expect(page.getByText('2 runs, ranked')).toBeVisible();
  await page.goBack();
  await expect(rankedRows(page)).toHaveText([/Cinema octo.*Held/s]);
});

test('a table of demands is replayed on the bench, and a faulty one is refused by its line', async ({ app, page }) => {
  const load = async (text) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Load wrench demands…').click(),
    ]);
    await chooser.setFiles({ name: 'log.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  };
  await compare(app, [ringDesign('PNPNPN')]);
  await choose(page, 'Scenario', 'Replay demands (bench)');
  await load('time,thrust,roll,pitch,yaw\n0,15,0,0,0\n1,15,x,0,0\n');
  await expect(page.getByRole('alert')).toContainText('log.csv: line 3, roll');
  await load('time;thrust;roll;pitch;yaw\n0;15;0,5;0;0\n1;100;0;0;0\n');
  await expect(page.getByText('log.csv, 2 rows')).toBeVisible();
  await simulate(app);
  await expect(rankedNotes(page)).toContainText('the allocator fell short');
  await expect(page.getByRole('img', { name: 'Roll torque against time' })).toBeVisible();
});
