import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

const CLI_MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

/** The real service in a process of its own, on a database of its own, and a page that shows it. */
export class App {
  constructor(page) {
    this.page = page;
    this.folder = mkdtempSync(join(tmpdir(), 'rotorsmith-e2e-'));
    this.databaseFile = join(this.folder, 'rotorsmith.db');
  }

  async start() {
    this.process = spawn(process.execPath, [CLI_MAIN, '--no-window', '--db', this.databaseFile], {
      stdio: ['ignore', 'pipe', 'inherit'],
      env: { ...process.env, NODE_COMPILE_CACHE: join(tmpdir(), 'rotorsmith-test-cache') },
    });
    for await (const line of createInterface(this.process.stdout)) {
      if (line.startsWith('http://')) return void (this.url = line);
    }
    throw new Error('The service did not start.');
  }

  async stop(signal = 'SIGTERM') {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    this.process.kill(signal);
    await once(this.process, 'exit');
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

  /** Calls the service as the window does. */
  async call(name, input = {}) {
    const response = await fetch(`${this.url}api/${name}`, { method: 'POST', body: JSON.stringify(input) });
    const { result, error } = JSON.parse((await response.text()).trim().split('\n').at(-1));
    if (error) throw new Error(error.message);
    return result;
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

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))).toEqual([]);
  }
}

/** Every test also fails on an error in the page, and on any request for something other than the app. */
export const test = base.extend({
  async app({ page, context }, use) {
    const app = new App(page);
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (message) => {
      if (message.type() === 'error' && !message.text().includes('net::ERR_')) faults.push(message.text());
    });
    context.on('request', (request) => {
      if (!/^(data:|file:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(`request for ${request.url()}`);
    });
    await app.start();
    await use(app);
    await page.close();
    await app.stop();
    rmSync(app.folder, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});
