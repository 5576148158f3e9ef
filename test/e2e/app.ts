import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { serveApp } from '../../scripts/project/served-app.ts';
import { CHILD_ENV, CLI_MAIN } from '../support/built.ts';
import { SEEDED_DATABASE } from './setup.ts';

export { expect };

/** The real service in a process of its own, on a database of its own, and a page that shows it. */
export class App {
  constructor(page) {
    this.page = page;
    this.faults = [];
    this.folder = mkdtempSync(join(tmpdir(), 'rotorsmith-e2e-'));
    this.databaseFile = join(this.folder, 'rotorsmith.db');
  }

  /** Gives this its `url`, `call` and `stop`. */
  async start() {
    Object.assign(this, await serveApp(this.databaseFile, CLI_MAIN, CHILD_ENV));
  }

  /** Goes to a screen, such as `editor/3/failures`. The examples have ids 1 to 6. */
  async open(path = 'designs') {
    await this.page.goto(`${this.url}#/${path}`);
    await this.settled();
  }

  /** Waits until nothing on the screen is being worked out. */
  async settled() {
    await this.page.locator('main').waitFor();
    for (let look = 0; look < 2; look++) {
      await expect(this.page.locator('[aria-busy="true"]')).toHaveCount(0);
      await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    }
  }

  /** Saves a design and returns its id. */
  async add(design) {
    return (await this.call('designs.create', { design })).id;
  }

  /** Types into a labelled field and confirms. */
  async enter(label, text, within = this.page) {
    const field = within.getByLabel(label, { exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  /** Gives the name and content of the file that `action` saves. */
  async saved(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const bytes = readFileSync(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  async expectAccessible(place) {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const findings = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    expect.soft(findings, place).toEqual([]);
  }
}

/** Runs in the page. Software WebGL would draw each pixel four times. */
function withoutAntialiasing() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, kind === 'webgl2' ? { ...options, antialias: false } : options);
  };
}

/** Every test also fails on an error in the page, and on any request for something other than the app. */
export const test = base.extend({
  async app({ page, context }, use) {
    const app = new App(page);
    const { faults } = app;
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (message) => {
      if (message.type() === 'error' && !message.text().includes('net::ERR_')) faults.push(message.text());
    });
    context.on('request', (request) => {
      if (!/^(data:|file:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(`request for ${request.url()}`);
    });
    // Playwright intercepts file choosers only some time after the first listener is added, which a key press can beat.
    page.on('filechooser', () => undefined);
    await context.addInitScript(withoutAntialiasing);
    copyFileSync(SEEDED_DATABASE, app.databaseFile);
    await app.start();
    await use(app);
    await page.close();
    await app.stop();
    rmSync(app.folder, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});
