import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withFrame } from '../../src/core/design/index.ts';
import { seededRandom } from '../../src/core/math/index.ts';
import { FRAMES } from '../../src/core/structure/index.ts';
import { examples, hopelessDesigns, unusualDesigns } from '../support/odd-designs.ts';
import { COLOUR_RULES, expectAccessible } from './accessibility.ts';
import { expect, test } from './app.ts';
import { COMPARE_ROUTES, editorRoutes, expectNothingClipped, OTHER_ROUTES, visit } from './screens.ts';

const MARKUP = `<img src=x id=injected>"'></title></style><b id=injected>&amp;`;

/** The design, with markup wherever a user can type text. */
function withMarkup(design) {
  const name = MARKUP;
  const parts = Object.entries(design.propulsors.main).map(([key, part]) => [
    key,
    key === 'kind' ? part : { ...part, name },
  ]);
  return {
    ...design,
    name,
    notes: name,
    assumptions: [name],
    propulsors: { main: Object.fromEntries(parts) },
    battery: { ...design.battery, name },
    payloads: design.payloads.map((payload) => ({ ...payload, name })),
    analysis: { failureGroups: [{ name, rotors: [1, 2] }] },
  };
}

const SMALL_LIGHT = { colorScheme: 'light', width: 1100, height: 700, units: 'Metric' };
const LARGE_DARK = { colorScheme: 'dark', width: 3840, height: 2160, units: 'Imperial', rules: COLOUR_RULES };

async function switchTo(app, { colorScheme, width, height, units }) {
  const { page } = app;
  await page.keyboard.press('Control+,');
  await page.getByRole('dialog').getByLabel(units).dispatchEvent('click');
  await page.keyboard.press('Escape');
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height });
  await expect.poll(() => app.call('preferences.get')).toMatchObject({ units: units.toLowerCase() });
  await app.settled();
}

// The one full walk, in parts that the workers share out. Each place is opened once and seen in both looks.
for (const [part, routes] of Object.entries({
  "the Editor's pages": editorRoutes(9),
  'the other screens': [...OTHER_ROUTES, ...COMPARE_ROUTES],
})) {
  test(`${part} are accessible and unclipped in either look, and keep markup as text`, async ({ app, page }) => {
    test.slow();
    expect(await app.add(withMarkup(examples[5]))).toBe(9);
    const texts = { maker: '<b id=injected>', model: MARKUP, source: MARKUP };
    await app.call('catalogue.save', { part: { kind: 'motor', ...texts, flags: [], figures: { kvRpmPerV: 900 } } });
    await app.call('preferences.set', { compared: [1, 2, 3, 4, 5, 9] });
    await page.setViewportSize(SMALL_LIGHT);

    const looks = [SMALL_LIGHT, LARGE_DARK];
    await visit(app, routes, async (place) => {
      await expect(page.locator('#injected'), place).toHaveCount(0);
      for (const look of looks) {
        if (look !== looks[0]) await switchTo(app, look);
        await expectNothingClipped(page, `${place}, ${look.colorScheme}`);
        await expectAccessible(page, `${place}, ${look.colorScheme}`, look.rules);
      }
      looks.reverse();
    });
  });
}

async function expectSense(page, place) {
  const text = await page.getByRole('tabpanel').first().innerText();
  expect.soft(text.length, place).toBeGreaterThan(20);
  expect.soft(text, place).not.toMatch(/NaN|Infinity|undefined|\[object|calculation failed/);
}

for (const design of [hopelessDesigns[1], hopelessDesigns[3], ...unusualDesigns.slice(0, 4)]) {
  test(`every page has something sensible to say about "${design.name}"`, async ({ app, page }) => {
    const id = await app.add(design);
    await app.call('preferences.set', { compared: [id, 3] });
    await visit(app, [...editorRoutes(id), ...COMPARE_ROUTES], (place) => expectSense(page, place));
  });
}

// The service's answers for every pair of page and template are in every-frame.test.ts.
test('every page and every frame template is drawn, in seeded pairs', async ({ app, page }) => {
  const random = seededRandom(21);
  const drawn = FRAMES.map(({ id }) => [random(), id]).sort(([a], [b]) => a - b);
  for (const [turn, [, frame]] of drawn.entries()) {
    const routes = editorRoutes(await app.add(withFrame(examples[1], frame)));
    await visit(app, [routes[turn % routes.length]], (place) => expectSense(page, `${frame}, ${place}`));
  }
});

test('markup in a name stays text in reports, which are accessible and fit a printed page', async ({ app, page }) => {
  const id = await app.add(withMarkup(examples[2]));
  await app.call('preferences.set', { compared: [id, 4] });
  const reports = [];
  for (const route of [`editor/${id}/layout`, 'compare/scores']) {
    await app.open(route);
    await expect(page.locator('main')).toContainText(MARKUP);
    reports.push(await app.saved(() => page.getByRole('button', { name: 'Report' }).click()));
  }

  for (const report of reports) {
    writeFileSync(join(app.folder, report.name), report.bytes);
    await page.goto(pathToFileURL(join(app.folder, report.name)).href);
    await expect(page.getByRole('heading', { level: 1 })).toContainText(MARKUP);
    await expect(page.locator('#injected')).toHaveCount(0);
    await expect(page.locator('figure svg')).toHaveCount(6);
    await app.expectAccessible(report.name);
    // The width of an A4 page inside its margins.
    await page.setViewportSize({ width: 688, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    await expectNothingClipped(page, report.name);
  }
});
