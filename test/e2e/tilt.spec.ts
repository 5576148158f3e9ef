import { fastHex, presetDesign } from '../support/tilt-vehicles.ts';
import { expect, test } from './app.ts';

const section = (page, name) => page.getByRole('radio', { name }).check();
const card = (page, name) => page.getByRole('region', { name, exact: true });
const stat = (page, name) => card(page, 'Tilted rotors').getByRole('group', { name, exact: true });

test('a cant the wrong way is warned of, and a large one gives side force', async ({ app, page }) => {
  const id = await app.add(fastHex());
  await app.open(`editor/${id}/tilt`);
  await expect(stat(page, 'Rank')).toContainText('4 of 6');
  await expect(page.getByText(/^Singular cant: it loses yaw at -3\.48°/)).toBeVisible();
  await app.expectAccessible();

  await app.enter('Cant', '-3');
  await expect(card(page, 'Tilted rotors')).toContainText('nothing controls yaw');
  await page.getByLabel('Pattern', { exact: true }).selectOption('alternating');
  await expect(page.getByText(/yaw at 3\.48°/)).toBeVisible();
  await expect(card(page, 'Tilted rotors')).not.toContainText('nothing controls yaw');

  await app.enter('Cant', '30');
  await expect(card(page, 'Tilted rotors')).toContainText('it can move sideways while it stays level');
  await section(page, 'Six axes');
  await expect(page.getByRole('row', { name: /^Rotor 1 / })).toContainText('0.8660');
  await expect(card(page, 'Side force at level hover')).toContainText('in every direction');
  await app.expectAccessible();

  await section(page, 'Each rotor');
  await app.enter('Rotor 2 dihedral', '20');
  await app.enter('Rotor 2 reverse thrust', '60');
  await expect(page.getByLabel('Dihedral', { exact: true })).toHaveValue('');
  await expect(page.getByLabel('Cant', { exact: true })).toHaveValue('30');
  await expect
    .poll(async () => (await app.call('designs.get', { id })).design.rotors[1])
    .toMatchObject({ reverseThrustRatio: 0.6, axis: { 2: expect.closeTo(-0.8138, 4) } });
});

test('servos are set up, scored as a range, and gimbals share out a command', async ({ app, page }) => {
  const id = await app.add(presetDesign('quad-tilting'));
  await app.open(`editor/${id}/tilt`);
  await expect(card(page, 'Tilted rotors')).toContainText('a flat-sided set inside it');
  await expect(stat(page, 'ACAI')).toContainText('the true value is in this range');
  await section(page, 'Gimbals');
  await expect(card(page, 'Gimbals')).toContainText('No rotor is on a gimbal');

  await page.getByLabel('Servos', { exact: true }).first().selectOption('gimbal');
  await expect(page.getByText(/^The weighted mixer reaches/)).toBeVisible();
  await app.enter('Yaw', '5000 rad/s²');
  await expect(card(page, 'Try a command')).toContainText('No deflections within the limits');
  await app.expectAccessible();

  await section(page, 'Each rotor');
  await app.enter('Servo 1 side limit', '10');
  await app.enter('Servo 1 top speed', '300');
  await page.getByLabel('Servo 1 direction').selectOption('along');
  await app.settled();
  await app.expectAccessible();
  await expect
    .poll(async () => (await app.call('designs.get', { id })).design.rotors[0].servo)
    .toMatchObject({
      towards: [1, 0, 0],
      sideLimitRad: expect.closeTo(0.1745, 4),
      maxRateRadS: expect.closeTo(5.236, 3),
    });
});

test('Compare tells a fully actuated vehicle from a flat one', async ({ app, page }) => {
  const compared = [await app.add(presetDesign('hexa-x')), await app.add(presetDesign('omnicopter'))];
  await app.call('preferences.set', { compared });
  await app.open('compare');
  await expect(page.getByRole('row', { name: /^Sideways while level/ }).getByRole('cell')).toContainText([
    'must lean',
    'm/s²',
  ]);
});

test('the 3-D view keeps its shaders over an edit, and is drawn while it moves in every frame', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const { prototype } = globalThis.WebGL2RenderingContext;
    globalThis.calls = { linkProgram: 0, drawElements: 0 };
    for (const name of Object.keys(globalThis.calls)) {
      prototype[name] = new Proxy(prototype[name], {
        apply(method, context, values) {
          globalThis.calls[name]++;
          return Reflect.apply(method, context, values);
        },
      });
    }
  });
  await app.open(`editor/${await app.add(fastHex())}/tilt`);
  const before = await page.evaluate(() => globalThis.calls);
  await app.enter('Cant', '20');
  await app.settled();
  const after = await page.evaluate(() => globalThis.calls);
  expect(after.drawElements).toBeGreaterThan(before.drawElements);
  expect(after.linkProgram).toBe(before.linkProgram);

  // As a replay does: the next frame is asked for first, and the scene is moved after that.
  const drawnWhileMoving = await page.getByLabel(/^The vehicle, with each rotor/).evaluate(async (canvas) => {
    const start = globalThis.calls.drawElements;
    for (let frame = 0; frame < 10; frame++) {
      const next = new Promise((done) => requestAnimationFrame(done));
      canvas.dispatchEvent(new globalThis.KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }));
      await next;
    }
    return globalThis.calls.drawElements - start;
  });
  expect(drawnWhileMoving).toBeGreaterThan(0);
});
