import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examples, hopelessDesigns, unusualDesigns } from '../support/odd-designs.ts';
import { expect, test } from './app.ts';
import { COMPARE_ROUTES, editorRoutes, expectNothingClipped, OTHER_ROUTES, visit } from './screens.ts';

// Each of these walks through the whole app.
test.describe.configure({ timeout: 900_000 });

for (const [colorScheme, width, height] of [
  ['light', 1100, 700],
  ['dark', 3840, 2160],
]) {
  test(`every screen is accessible and unclipped: ${colorScheme}, ${width} × ${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await app.call('preferences.set', { compared: [1, 2, 3, 4, 5, 6], units: width > 2000 ? 'imperial' : 'metric' });
    await visit(app, [...OTHER_ROUTES, ...editorRoutes(6), ...COMPARE_ROUTES], async (place) => {
      await expectNothingClipped(page, place);
      await app.expectAccessible(place);
    });
  });
}

for (const design of [hopelessDesigns[1], hopelessDesigns[3], ...unusualDesigns.slice(0, 4)]) {
  test(`every tab has something sensible to say about "${design.name}"`, async ({ app, page }) => {
    const id = await app.add(design);
    await app.call('preferences.set', { compared: [id, 3] });
    await visit(app, [...editorRoutes(id), ...COMPARE_ROUTES], async (place) => {
      const text = await page.getByRole('tabpanel').first().innerText();
      expect.soft(text.length, place).toBeGreaterThan(20);
      expect.soft(text, place).not.toMatch(/NaN|Infinity|undefined|\[object|calculation failed/);
    });
  });
}

test('markup in a name stays text on every screen and in reports', async ({ app, page }) => {
  const name = `<img src=x id=injected>"'></title></style><b id=injected>&amp;`;
  const { propulsors, battery } = examples[2];
  const renamed = Object.entries(propulsors.main).map(([key, part]) => [
    key,
    key === 'kind' ? part : { ...part, name },
  ]);
  const id = await app.add({
    ...examples[2],
    name,
    notes: name,
    assumptions: [name],
    propulsors: { main: Object.fromEntries(renamed) },
    battery: { ...battery, name },
    payloads: [{ name, massKg: 0.5 }],
    analysis: { failureGroups: [{ name, rotors: [1, 2] }] },
  });
  await app.call('catalogue.save', {
    part: {
      kind: 'motor',
      maker: '<b id=injected>',
      model: name,
      source: name,
      flags: [],
      figures: { kvRpmPerV: 900 },
    },
  });
  await app.call('preferences.set', { compared: [id, 4] });
  const reports = [];
  await visit(app, [...OTHER_ROUTES, ...editorRoutes(id), ...COMPARE_ROUTES], async (place) => {
    await expect(page.locator('#injected'), place).toHaveCount(0);
    if (!/(layout|scores)$/.test(place)) return;
    await expect(page.locator('main')).toContainText(name);
    reports.push(await app.saved(() => page.getByRole('button', { name: 'Report' }).click()));
  });

  expect(reports).toHaveLength(2);
  for (const report of reports) {
    writeFileSync(join(app.folder, report.name), report.bytes);
    await page.goto(pathToFileURL(join(app.folder, report.name)).href);
    await expect(page.getByRole('heading', { level: 1 })).toContainText(name);
    await expect(page.locator('#injected')).toHaveCount(0);
    await expect(page.locator('figure svg')).toHaveCount(6);
    await app.expectAccessible(report.name);
    // The width of an A4 page inside its margins.
    await page.setViewportSize({ width: 688, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    await expectNothingClipped(page, report.name);
  }
});

test('the page is not allowed to make a request to any other address', async ({ app, page }) => {
  await app.open();
  const otherAddress = app.url.replace('127.0.0.1', 'localhost');
  const blocked = page.evaluate(
    (url) =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        fetch(url).catch(() => undefined);
      }),
    otherAddress,
  );
  expect(await blocked).toBe('connect-src');
  await expect.poll(() => app.faults.join()).toContain('Content Security Policy');
  await app.settled();
  app.faults.length = 0;
});

test('the manual opens with F1, and all its links and pictures work offline', async ({ app, page }) => {
  await app.open();
  await page.keyboard.press('F1');
  const links = page.getByRole('navigation', { name: 'Help pages' }).getByRole('link');
  await expect(links.first()).toHaveText('Tutorial');
  const targets = new Set();
  for (const link of await links.all()) {
    await link.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.innerText());
    const pictures = page.locator('main img');
    await expect.poll(() => pictures.evaluateAll((all) => all.every((one) => one.naturalWidth > 0))).toBe(true);
    for (const href of await page.locator('main article a').evaluateAll((all) => all.map((one) => one.hash)))
      targets.add(href);
  }
  for (const target of targets) {
    const [, , pageId, anchor] = target.split('/');
    await app.open(target.slice(2));
    await expect(links.and(page.locator('[aria-current]')), target).toHaveAttribute('href', new RegExp(`/${pageId}$`));
    if (anchor) await expect(page.locator(`[id="${anchor}"]`), target).toHaveCount(1);
  }
});

test('a design can be made, changed and compared with the keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 200 && !(await target.evaluate((one) => one === document.activeElement)); presses++)
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await app.open();
  await keyboard.press('Alt+n');
  await tabTo(page.getByRole('dialog').getByLabel('Name'));
  await keyboard.type('By keys');
  await tabTo(page.getByRole('radio', { name: 'Quad X' }));
  await keyboard.press('ArrowRight');
  await keyboard.press('Enter');
  await tabTo(page.getByRole('button', { name: /^Rotor 1,/ }));
  const made = (await app.call('designs.get', { id: 7 })).design;
  expect(made).toMatchObject({ name: 'By keys', frame: { template: 'quad-plus' } });
  await keyboard.press('Shift+ArrowUp');
  await app.settled();
  const { design } = await app.call('designs.get', { id: 7 });
  expect(design.rotors[0].positionM[0]).toBeGreaterThan(made.rotors[0].positionM[0]);
  await tabTo(page.getByRole('tab', { name: 'Layout' }));
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Performance' })).toBeVisible();
  await tabTo(page.getByRole('button', { name: 'Compare', exact: true }));
  await keyboard.press('Enter');
  await expect(page.getByRole('columnheader', { name: 'By keys' })).toBeVisible();
});
