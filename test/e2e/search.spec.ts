import { expect, test } from './app.ts';
import { expectNothingClipped } from './screens.ts';

async function search(page, done = /candidates meets? the brief/) {
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await expect(page.getByText(done)).toBeVisible({ timeout: 150_000 });
}

/** Narrows the brief to one maker's motors, which keeps these searches short. */
async function openNarrowed(app) {
  await app.open('search');
  await app.page.getByRole('group', { name: 'Parts' }).locator('summary').click();
  await app.page.getByLabel('Motors', { exact: true }).selectOption('KDE Direct');
}

const rowsOf = (page) => page.getByRole('table', { name: 'Results' }).locator('tbody tr');

test('results are linked to the plot, go to Compare, and are saved', async ({ app, page }) => {
  await openNarrowed(app);
  await app.enter('Name', '<b>Mine</b>');
  await search(page);
  await app.settled();
  await app.expectAccessible();
  const rows = rowsOf(page);
  const second = await rows.nth(1).getByRole('cell').nth(1).innerText();
  expect(second).toContain('KDE Direct');

  await rows.first().getByRole('button').first().press('ArrowDown');
  await expect(page.getByRole('region', { name: 'Number 2' })).toContainText(second);

  // On these axes the lightest design is the lowest point, and the first of the front.
  await page.getByLabel('Vertical axis').selectOption('Mass without payload');
  const plot = page.getByRole('img', { name: /^Mass without payload against Hover time/ });
  await page.getByRole('radio', { name: 'Pareto front' }).check();
  const { width } = await plot.boundingBox();
  await plot.click({ position: { x: width - 25, y: 25 } });
  await expect(rows.last()).toHaveClass(/selected/);

  await rows
    .last()
    .getByRole('button', { name: /^Compare / })
    .click();
  await expect(page.getByText(/^Added “.*KDE Direct.*” to Compare/)).toBeVisible();
  await page.setViewportSize({ width: 1100, height: 700 });
  await app.settled();
  await expectNothingClipped(page, 'results');

  await app.enter('Least hover time', '20');
  await expect(page.getByText('The brief has changed since this search.')).toBeVisible();
  await page.reload();
  await page.getByLabel('Saved searches').selectOption({ index: 1 });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Mine</b>');
  await expect(rows.nth(1)).toContainText(second);
  await expect(page.getByLabel('Least hover time')).toHaveValue('15');
  await page.getByRole('button', { name: 'Delete this search' }).click();
  await expect(page.getByLabel('Saved searches')).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows.nth(1)).toContainText(second);
});

test('when nothing fits, the nearest miss can be accepted', async ({ app, page }) => {
  await openNarrowed(app);
  await app.enter('Least hover time', '4 h');
  await search(page, /^None of [\d,]+ candidates/);
  await expect(page.getByRole('row', { name: /^Hover time too short [\d,]+ 0$/ })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Even ideal parts would fall short' })).toContainText(
    'Nearest real motors',
  );
  await app.settled();
  await app.expectAccessible();
  const miss = page.getByRole('region', { name: /^Accept a hover of [\d.]+ min instead of 240 min/ });
  await miss.getByRole('button', { name: 'Accept and search' }).click();
  await expect(rowsOf(page).first()).toBeVisible({ timeout: 150_000 });
});

test('results stream in, and a cancelled search is not saved', async ({ app, page }) => {
  await app.open('search');
  await app.enter('Greatest mass', '30 kg');
  await app.enter('Least hover time', '1');
  await page.getByRole('group', { name: 'Parts' }).locator('summary').click();
  await page.getByLabel('Include aeroplane parts').check();
  await search(page, /^[1-9][\d,]* of [\d,]+ candidates fit so far/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/^Cancelled\./)).toBeVisible();
  await expect(rowsOf(page).first()).toBeVisible();
  expect(await app.call('searches.list')).toEqual([]);
});

test('a brief goes to a file and back, and a faulty one is refused by name', async ({ app, page }) => {
  const open = async (name, text) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Open a brief file' }).click(),
    ]);
    await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  };
  await openNarrowed(app);
  await app.enter('Payload', '1,5 kg');
  const { text } = await app.saved(() => page.getByRole('button', { name: 'Save the brief as a file' }).click());
  expect(JSON.parse(text)).toMatchObject({ payloadKg: 1.5, motors: { makers: ['KDE Direct'] } });

  await page.getByLabel('Start from').selectOption('A new brief');
  await open('faulty.json', text.replace('1.5,', '-1,'));
  await expect(page.getByText(/faulty\.json: payloadKg/)).toBeVisible();
  await open('brief.json', text);
  await expect(page.getByLabel('Payload', { exact: true })).toHaveValue('1.5');
  await expect(page.getByRole('button', { name: 'Remove KDE Direct' })).toBeVisible();
});

test('the Improve tab finds spins that survive failures, and a propulsor that hovers longer', async ({ app, page }) => {
  await app.open('editor/3/improve');
  await page.getByLabel('Arm angles').uncheck();
  await page.getByLabel('Cant', { exact: true }).uncheck();
  await page.getByRole('button', { name: 'Find better layouts' }).click();
  await expect(page.getByText('The best layout survives 4 of 6 failures instead of 0.')).toBeVisible();
  const proposal = page.getByRole('region', { name: 'Proposal 1' });
  await proposal.getByRole('button', { name: 'Apply' }).click();
  await expect(proposal.getByRole('button', { name: 'Applied' })).toBeDisabled();
  await expect(page.getByText(/if rotor \d or \d stops/)).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Loses yaw if any rotor stops')).toBeVisible();

  await page.getByRole('button', { name: 'Find the best parts' }).click();
  const ideal = page.getByRole('row', { name: /^Ideal parts/ });
  const hover = await ideal.getByRole('cell').first().innerText();
  const before = await page.getByRole('table', { name: 'Propulsors' }).getByRole('cell').first().innerText();
  expect(parseFloat(hover)).toBeGreaterThan(parseFloat(before));
  await app.expectAccessible();
  await ideal.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByRole('group', { name: 'Hover time' })).toContainText(hover);
});
