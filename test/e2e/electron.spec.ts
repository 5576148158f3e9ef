import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron as electron, expect, test } from '@playwright/test';
import { installedElectron } from '../../scripts/project/electron-binary.ts';

const packaged = process.env.ROTORSMITH_PACKAGED_APP;
const executablePath = packaged ?? installedElectron();

test('Electron shows scores from a worker and the database, stays in the app, and saves a file', async () => {
  test.skip(
    !executablePath && !process.env.ROTORSMITH_NEEDS_ELECTRON,
    "Electron's binary is not installed; npx install-electron downloads it",
  );
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-electron-'));
  const app = await electron.launch({
    executablePath,
    args: [...(packaged ? [] : ['.']), `--user-data-dir=${join(folder, 'window')}`],
    env: { ...process.env, ROTORSMITH_DB: join(folder, 'rotorsmith.db') },
  });
  try {
    const page = await app.firstWindow();
    await expect(page.getByText('Loses yaw if any rotor stops').first()).toBeVisible();
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
    expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();

    const saved = join(folder, 'saved.json');
    await app.evaluate(({ session }, path) => {
      session.defaultSession.once('will-download', (_event, item) => item.setSavePath(path));
    }, saved);
    await page.getByRole('article', { name: '5-inch racer' }).getByRole('button', { name: 'Save as a file' }).click();
    await expect.poll(() => existsSync(saved) && readFileSync(saved, 'utf8')).toContain('"name": "5-inch racer"');
    expect(page.url()).toMatch(/^rotorsmith:\/\/app\//);
  } finally {
    await app.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
