import { expect, test } from './app.ts';

async function openRoute(app, page, id) {
  await app.open(`editor/${id}/mission`);
  await page.getByRole('radio', { name: 'Route' }).check({ force: true });
}

async function importRoute(page, text) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page
      .getByRole('region', { name: 'Route', exact: true })
      .getByRole('button', { name: 'Import', exact: true })
      .click(),
  ]);
  await chooser.setFiles({ name: 'route.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
}

test('waypoints are drawn, dragged, moved by key and removed, and panning adds none', async ({ app, page }) => {
  await openRoute(app, page, 5);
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
  await openRoute(app, page, 3);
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
  await openRoute(app, page, 5);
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

test("a ground station's route names what it leaves out, and a smooth path that strays is not green", async ({
  app,
  page,
}) => {
  await openRoute(app, page, 6);
  await importRoute(
    page,
    'QGC WPL 110\n0 1 0 16 0 0 0 0 10 20 350 1\n1 0 3 22 0 0 0 0 0 0 20 1\n2 0 3 206 9 0 0 0 0 0 0 1\n3 0 3 16 0 0 0 0 10.005 20 20 1\n4 0 3 16 0 0 0 0 10.005 20.005 20 1\n',
  );
  await expect(page.getByText(/Read 4 waypoints.*DO_SET_CAM_TRIGG_DIST/)).toBeVisible();
  await expect(page.getByText('Flies the whole route')).toBeVisible();
  await page.getByLabel('Legs', { exact: true }).first().selectOption('Smooth');
  await app.enter('Tilt limit', '3');
  await app.enter('Top speed', '8');
  await expect(page.getByText(/Marginal\..*swings .* off the line of leg/)).toBeVisible();
  await expect(page.getByText('Flies the whole route')).toHaveCount(0);
  await page.getByRole('button', { name: 'Fly straight legs' }).click();
  await expect(page.getByText('Flies the whole route')).toBeVisible();
});

test('a delivery is made from its template, loaded, judged in a wind, and edited by segment', async ({ app, page }) => {
  await app.open('editor/5/mission');
  await page.getByRole('button', { name: 'Out-and-back delivery' }).click();
  await app.enter('Cargo', '3 kg');
  await expect(page.getByText(/Cannot fly it\. Segment 4 \(drop\) runs out of payload/)).toBeVisible();
  await page.getByRole('button', { name: 'Carry only the cargo' }).click();
  await app.enter('Distance', '1 km');
  await expect(page.getByText(/With any one rotor out: (can fly it|marginal)/)).toBeVisible();
  const limits = page.getByRole('table', { name: 'Limits of the mission' });
  await expect(limits.getByRole('row', { name: /Radius of action/ })).toContainText(/km.*km/s);
  await expect(page.getByRole('table', { name: 'Designs on this job' })).toContainText('20 kg lifter');
  await page.getByRole('button', { name: 'Use the best speeds' }).click();
  await expect(page.getByLabel('Speed home', { exact: true })).not.toHaveValue('12');

  await page.getByText('Segments (6)').click();
  await app.expectAccessible();
  await app.enter('Distance of segment 2', '60 km');
  await expect(page.getByText(/^Cannot fly it\. Segment 2 \(cruise\)/)).toBeVisible();
  await expect
    .poll(async () => (await app.call('designs.get', { id: 5 })).design.mission.profile.segments[1].distanceM)
    .toBe(60_000);
});
