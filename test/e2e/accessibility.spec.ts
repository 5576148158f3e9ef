import { COLOUR_RULES, seriousFindings } from './accessibility.ts';
import { expect, test } from './app.ts';

test('the accessibility check finds faults, and looks again at a side panel that has changed', async ({ page }) => {
  const rulesBroken = async (rules) => (await seriousFindings(page, rules)).map((finding) => finding.split(':')[0]);
  await page.setContent('<html lang="en"><title>Test</title><main>Fine</main><aside>Fine</aside></html>');
  expect(await rulesBroken()).toEqual([]);
  await page
    .locator('aside')
    .evaluate((panel) => (panel.innerHTML = '<button></button><p style="color: #ddd">Pale</p>'));
  expect(await rulesBroken()).toEqual(['button-name', 'color-contrast']);
  expect(await rulesBroken(COLOUR_RULES)).toEqual(['color-contrast']);
});
