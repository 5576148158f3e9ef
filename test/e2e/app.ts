import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { serveApp } from '../../scripts/project/served-app.ts';
import { CHILD_ENV, CLI_MAIN } from '../support/built.ts';
import { expectAccessible } from './accessibility.ts';
import { SEEDED_DATABASE } from './setup.ts';

export { expect };

/**
 * The real service in a process of its own. It serves all of a worker's tests, since starting its threads and warming
 * their code costs more than most tests do.
 */
class Service {
  folder = mkdtempSync(join(tmpdir(), 'rotorsmith-service-'));
  databaseFile = join(this.folder, 'rotorsmith.db');
  running;

  async start() {
    this.running = await serveApp(this.databaseFile, CLI_MAIN, CHILD_ENV);
  }

  async stop(signal) {
    await this.running?.stop(signal);
    this.running = undefined;
  }

  /** Leaves it running, on the database of a first start. */
  async reset() {
    if (!this.running) {
      for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name));
      copyFileSync(SEEDED_DATABASE, this.databaseFile);
      return this.start();
    }
    const backup = { name: SEEDED_DATABASE, base64: readFileSync(SEEDED_DATABASE, 'base64') };
    rmSync((await this.running.call('database.restore', backup)).previous);
    // A restore keeps clear of the ids that were in use, and each test counts on those of a first start.
    new Sqlite(this.databaseFile).exec('DELETE FROM sqlite_sequence').close();
  }
}

/** A page that shows the service, and a folder for the test's own files. */
export class App {
  constructor(page, service) {
    this.page = page;
    this.service = service;
    this.faults = [];
    this.folder = mkdtempSync(join(tmpdir(), 'rotorsmith-e2e-'));
    this.databaseFile = service.databaseFile;
  }

  get url() {
    return this.service.running.url;
  }

  call = (name, input) => this.service.running.call(name, input);
  start = () => this.service.start();
  stop = (signal) => this.service.stop(signal);

  /** Goes to a screen, such as `editor/3/failures`. The examples have ids 1 to 8. */
  async open(path = 'designs') {
    await this.page.goto(`${this.url}#/${path}`);
    await this.settled();
  }

  /** Waits until nothing on the screen is being worked out. */
  async settled() {
    await expect.poll(() => this.page.evaluate(comesToRest), { intervals: [0] }).toBe(true);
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

  /** A card that is being worked out is dimmed, so its contrast is judged once that is over. */
  async expectAccessible(place) {
    for (let tries = 0; tries < 5; tries++) if (await this.page.evaluate(comesToRest)) break;
    return expectAccessible(this.page, place);
  }
}

/** Runs in the page. Whether four frames in a row pass with nothing busy; gives up after a few seconds. */
async function comesToRest() {
  const deadline = performance.now() + 3000;
  for (let calmFrames = 0; calmFrames < 4; calmFrames++) {
    await new Promise(requestAnimationFrame);
    while (!document.querySelector('main') || document.querySelector('[aria-busy="true"]')) {
      if (performance.now() > deadline) return false;
      calmFrames = 0;
      await new Promise((done) => setTimeout(done, 20));
    }
  }
  return true;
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
  service: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const service = new Service();
      await use(service);
      await service.stop();
      rmSync(service.folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],

  async app({ page, context, service }, use) {
    const app = new App(page, service);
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
    await service.reset();
    await use(app);
    for (const open of context.pages()) await open.close();
    rmSync(app.folder, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});
