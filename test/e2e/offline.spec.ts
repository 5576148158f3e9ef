import { expect, test } from './app.ts';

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
