import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export interface ServedApp {
  url: string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts the real service in a process of its own. `entry` is the command line's file, from the project's root. */
export async function serveApp(databaseFile: string, entry: string, env = process.env): Promise<ServedApp> {
  const words = [fileURLToPath(new URL(`../../${entry}`, import.meta.url)), '--no-window', '--db', databaseFile];
  const child = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'inherit'], env });
  const ended = once(child, 'exit');
  for await (const url of createInterface(child.stdout)) {
    if (!url.startsWith('http://')) continue;
    return {
      url,
      async stop(signal) {
        child.kill(signal);
        await ended;
      },
    };
  }
  throw new Error('The service did not start.');
}
