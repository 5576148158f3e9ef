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

export async function seriousFindings(page, rules = ALL_RULES) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(findViolations, rules);
}

export async function expectAccessible(page, place, rules) {
  expect.soft(await seriousFindings(page, rules), place).toEqual([]);
}
