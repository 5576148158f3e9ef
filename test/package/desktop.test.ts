import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveApp } from '../../scripts/project/served-app.ts';
import { workspace } from '../support/cli.ts';

// An empty file stands where Electron's binary would, so this says nothing about Electron. It shows that the
// configuration is accepted, and that the files that it packs are enough for the service to run.
test(
  'the packed desktop app holds the native module, the workers and the catalogue',
  { timeout: 900_000 },
  async (context) => {
    context.skip(process.platform !== 'linux', 'packs for Linux');
    const { path } = workspace();
    mkdirSync(path('electron/resources'), { recursive: true });
    writeFileSync(path('electron/electron'), '');
    const overrides = [`-c.electronDist=${path('electron')}`, `-c.directories.output=${path('release')}`];
    execFileSync('node_modules/.bin/electron-builder', ['--config', 'electron.config.ts', '--dir', ...overrides]);

    const packed = path(`release/linux-${process.arch === 'x64' ? '' : `${process.arch}-`}unpacked/resources/app`);
    const { main } = JSON.parse(readFileSync(join(packed, 'package.json'), 'utf8'));
    const present = [main, 'build/icon.png', 'node_modules/node', 'src'].map((name) => existsSync(join(packed, name)));
    expect(present).toEqual([true, true, false, false]);

    const app = await serveApp(path('own.db'), join(packed, 'dist/cli/main.js'));
    try {
      expect((await fetch(app.url)).status).toBe(200);
      expect((await app.call('catalogue.count')).motor).toBeGreaterThan(400);
      const { design } = await app.call('designs.get', { id: 5 });
      expect((await app.call('design.evaluate', { design })).controllable).toBe(true);
    } finally {
      await app.stop();
    }
  },
);
