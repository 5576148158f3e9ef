import { expect } from '@playwright/test';
import axe from 'axe-core';

/** The rules whose findings depend on the theme. */
export const COLOUR_RULES = { runOnly: ['color-contrast', 'link-in-text-block'] };
/** "region" is slow, and its findings are never serious. */
const ALL_RULES = { rules: { region: { enabled: false } } };

/** Runs in the page. A side panel that has been checked exactly as it stands is left out. */
async function findViolations(options) {
  const checked = (window.checkedPanels ??= new Set());
  const look = JSON.stringify([options, innerWidth, getComputedStyle(document.body).color]);
  const exclude = [...document.querySelectorAll('aside')].filter((panel) => {
    const state = look + panel.outerHTML;
    return checked.has(state) || !checked.add(state);
  });
  const { violations } = await window.axe.run({ exclude }, { ...options, resultTypes: ['violations'], preload: false });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

export async function expectAccessible(page, place, rules = ALL_RULES) {
  for (const frame of page.frames())
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe.source);
  expect.soft(await page.evaluate(findViolations, rules), place).toEqual([]);
}
