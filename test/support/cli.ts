import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CHILD_ENV, CLI_MAIN } from './built.ts';

export { CLI_MAIN };

/** A folder that lasts for one test, with a database of its own and the real command line running in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const databaseFile = path('test.db');
  const env = { ...CHILD_ENV, ROTORSMITH_DB: databaseFile };
  const run = (...words) =>
    spawnSync(process.execPath, [CLI_MAIN, ...words], { cwd: folder, env, encoding: 'utf8', maxBuffer: 1 << 28 });
  return {
    folder,
    databaseFile,
    env,
    path,
    /** Text and bytes are written as they are, anything else as JSON. Returns the name. */
    write(name, content) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
      return name;
    },
    /** Gives `{ status, stdout, stderr }`. */
    run,
    /** Runs with `--json`, and throws unless it succeeds. */
    json(...words) {
      const { status, stdout, stderr } = run(...words, '--json');
      if (status !== 0) throw new Error(`exit ${status}: ${stderr}`);
      return JSON.parse(stdout);
    },
  };
}
