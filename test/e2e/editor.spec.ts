import { expect, test } from './app.ts';

const tab = (page, name) => page.getByRole('tab', { name, exact: true });
const pagesOf = (page, stage) => page.getByRole('tablist', { name: `Pages of ${stage}` }).getByRole('tab');
const score = (page, name) => page.getByRole('region', { name: 'Scores' }).getByRole('group', { name, exact: true });

test('a design opens on an Overview, whose lines say what their stages say and lead there', async ({ app, page }) => {
  await app.open();
  const card = page.getByRole('article', { name: 'Camera hexa' });
  await expect(card).toContainText(/Range\s*≈ [\d.]+ km/);
  await expect(card.getByRole('img', { name: /for its size$/ })).toHaveCount(3);
  await card.getByRole('link').click();
  await expect(page.getByRole('tabpanel', { name: 'Overview' })).toBeVisible();
  await expect(page.getByRole('tab')).toHaveText(['Overview', 'Build', 'Fly', 'Control', 'Autopilot', 'Flown']);

  await expect(score(page, 'Worst failure')).toContainText('Loses yaw if any rotor stops');
  await expect(score(page, 'ACAI')).toContainText(/yaw: \d+ °\/s² in hover/);
  await expect(score(page, 'DOC').getByRole('img', { name: /for its size$/ })).toBeVisible();
  await expect(page.getByRole('link', { name: /^Autopilot/ })).toContainText('ArduPilot');

  const fly = page.getByRole('link', { name: /^Fly/ });
  await expect(fly).toContainText('Hovers for about');
  const before = await fly.innerText();
  await app.enter('Payload mass', '0.1 kg');
  await expect(fly).not.toHaveText(before, { useInnerText: true });
  await app.settled();
  const [limit] = /yaw: .* in hover/.exec(await score(page, 'ACAI').innerText());
  await expect(page.getByRole('link', { name: /^Control/ })).toContainText(limit);
  const [answer] = /Hovers.*/.exec(await fly.innerText());
  const [range] = /[\d.]+ km/.exec(await score(page, 'Range').innerText());
  await fly.click();
  const performance = page.getByRole('tabpanel', { name: 'Performance' });
  await expect(performance).toContainText(answer);
  await expect(performance.getByRole('group', { name: 'Range', exact: true })).toContainText(range);
});

test('links of release 0.1.0 lead to their pages, and Tilt has a tab only where it applies', async ({ app, page }) => {
  const places = {
    layout: 'Build',
    improve: 'Build',
    mission: 'Fly',
    'export/betaflight': 'Autopilot',
    allocation: 'Control',
  };
  for (const [route, stage] of Object.entries(places)) {
    await page.goto(`${app.url}#/editor/1/${route}`);
    await expect(tab(page, stage)).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('tabpanel', { name: route.split('/')[0] })).toBeVisible();
  }
  await expect(pagesOf(page, 'Control')).toHaveText(['Failures', 'Controllability', 'Allocation']);
  await tab(page, 'Overview').click();
  await tab(page, 'Control').click();
  await expect(tab(page, 'Allocation')).toHaveAttribute('aria-selected', 'true');

  await page.getByRole('button', { name: 'Add tilt…' }).click();
  await app.enter('Cant', '10');
  await tab(page, 'Failures').click();
  await expect(pagesOf(page, 'Control')).toHaveText(['Failures', 'Controllability', 'Allocation', 'Tilt']);
});

test('Simulate flies the open design, and its results stay with that design', async ({ app, page }) => {
  const ranking = page.getByRole('rowheader', { name: /Survey quad/ });
  await app.open('editor/2/simulate');
  await page.getByRole('button', { name: 'Simulate' }).click();
  await expect(ranking).toBeVisible();
  await app.open('editor/1/simulate');
  await expect(page.getByText('1 run, charted and replayed.')).toBeVisible();
  await expect(ranking).toBeHidden();
  await app.open('editor/2/simulate');
  await expect(ranking).toBeVisible();
});
