import { PAGES } from '../../renderer/editor/stages.ts';
import { expect } from './app.ts';

export const editorRoutes = (id) => PAGES.map((page) => `editor/${id}/${page.id}`);
export const COMPARE_ROUTES = ['compare/scores', 'compare/charts', 'compare/simulations'];
export const OTHER_ROUTES = ['designs', 'catalogue', 'search', 'help'];

/** Opens each route, and each section that it has, and calls `look` with the name of the place. */
export async function visit(app, routes, look) {
  for (const route of routes) {
    await app.open(route);
    await look(route);
    const sections = app.page.locator('main [role="radiogroup"][aria-label="Section"] input');
    for (let index = 1; index < (await sections.count()); index++) {
      await sections.nth(index).check();
      await app.settled();
      await look(`${route}, section ${index + 1}`);
    }
  }
}

/** Text that sticks out of the window or is cut off by a box that cannot be scrolled, unless an ellipsis shows the cut. */
export async function expectNothingClipped(page, place) {
  const clipped = await page.evaluate(() => {
    const faults = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : [];
    for (const panel of document.querySelectorAll('.page, aside'))
      if (panel.scrollWidth > panel.clientWidth + 1) faults.push(`${panel.className} scrolls sideways`);
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { data, parentElement } = texts.currentNode;
      if (
        !data.trim() ||
        !parentElement.checkVisibility() ||
        parentElement.closest('.visually-hidden, option, textarea')
      )
        continue;
      const range = document.createRange();
      range.selectNodeContents(texts.currentNode);
      const text = range.getBoundingClientRect();
      for (let box = parentElement; box; box = box.parentElement) {
        const { overflowX, textOverflow, webkitLineClamp } = getComputedStyle(box);
        if (overflowX === 'auto' || textOverflow === 'ellipsis' || webkitLineClamp !== 'none') break;
        const { left, right } = box.getBoundingClientRect();
        const bounds = overflowX !== 'visible' || box.matches('section, article, button, body');
        if (bounds && (text.left < left - 1 || text.right > right + 1)) faults.push(data.trim().slice(0, 60));
      }
    }
    return [...new Set(faults)];
  });
  expect.soft(clipped, place).toEqual([]);
}
