import { expect, test } from './app.ts';

async function importRoute(page, text) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Import CSV' }).click(),
  ]);
  await chooser.setFiles({ name: 'route.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
}

test('waypoints are drawn, dragged, moved by key and removed, and panning adds none', async ({ app, page }) => {
  await app.open('editor/5/mission');
  const plan = page.getByRole('group', { name: /Plan of the route/ });
  const markers = plan.getByRole('button');
  for (const [x, y] of [
    [100, 250],
    [100, 100],
    [250, 100],
  ])
    await plan.click({ position: { x, y } });
  await expect(markers).toHaveCount(3);
  await expect(page.getByText('Flies the whole route')).toBeVisible();

  const { x, y } = await plan.boundingBox();
  async function drag(from, to) {
    await page.mouse.move(x + from[0], y + from[1]);
    await page.mouse.down();
    await page.mouse.move(x + to[0], y + to[1], { steps: 3 });
    await page.mouse.up();
  }
  const east = async () => Number(await page.getByLabel('East of waypoint 3', { exact: true }).inputValue());
  const drawn = await east();
  await drag([250, 100], [300, 100]);
  await expect.poll(east).toBeGreaterThan(drawn + 5);
  const dragged = await east();
  await markers.nth(2).press('ArrowLeft');
  await expect.poll(east).toBeLessThan(dragged);

  const before = await markers.first().boundingBox();
  await drag([200, 250], [230, 250]);
  await expect.poll(async () => (await markers.first().boundingBox()).x).toBeCloseTo(before.x + 30, 0);
  await expect(markers).toHaveCount(3);

  await markers.nth(1).press('Delete');
  await expect.poll(async () => (await app.call('designs.get', { id: 5 })).design.mission?.waypoints.length).toBe(2);
});

test('a route that is too quick names its leg and limit, and one click mends it', async ({ app, page }) => {
  await app.open('editor/3/mission');
  await importRoute(page, 'north,east,up\n0,0,0\n5,far,0\n');
  await expect(page.getByText('route.csv: line 3: east: "far" is not a number')).toBeVisible();

  await importRoute(page, 'north;east;up;time;hold\n0;0;10;0;\n5,5;0;10;10;0\n5,5;40;10;14;\n');
  await expect(page.getByText(/Cannot fly it\. Leg 2 \(waypoint 2 to 3\) needs .* of tilt/)).toBeVisible();
  await page.getByRole('button', { name: /Slow the mission/ }).click();
  await expect(page.getByText('Flies the whole route')).toBeVisible();
  const { text } = await app.saved(() => page.getByRole('button', { name: 'Save CSV' }).click());
  expect(text).toMatch(/^5\.5,0,10,10,0\s*$/m);
});

test('the example is judged for each design, and flown with a rotor stopping', async ({ app, page }) => {
  await app.call('preferences.set', { compared: [3, 5] });
  await app.open('editor/5/mission');
  await page.getByRole('button', { name: 'Use the example' }).click();
  await expect(page.getByRole('group', { name: 'With a rotor out', exact: true })).toContainText('8 of 8');
  const others = page.getByRole('table', { name: 'Designs on this route' });
  await expect(others.getByRole('row').filter({ hasText: 'Camera hexa' })).toContainText('All 6 marginal');

  await page.getByLabel('Failure', { exact: true }).selectOption({ label: 'Rotor 2 stops' });
  await page.getByRole('button', { name: 'Fly the mission' }).click();
  await expect(page.getByText(/It flew the route, at most/)).toBeVisible({ timeout: 30_000 });
  await expect(page.getByRole('group', { name: 'Battery left' })).toContainText(/9\d %/);
  await app.expectAccessible();

  await app.enter('Top speed', '3');
  await expect(page.getByText(/It flew the route/)).toHaveCount(0);
});

test('the Tilt page prices a cant on the least-energy flight', async ({ app, page }) => {
  await app.open('editor/3/tilt');
  await page.getByRole('radio', { name: 'Least-energy flight' }).check({ force: true });
  await app.enter('Try a cant of', '30');
  await expect(page.getByText(/A cant of 30\.0° changes the energy by \+\d\d\.\d %/)).toBeVisible({ timeout: 30_000 });
});
