import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

export interface ServedApp {
  url: string;
  /** Calls the service as the window does. */
  call(name: string, input?: unknown): Promise<unknown>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts the real service in a process of its own. `entry` is the command line's file, from the project's root. */
export async function serveApp(databaseFile: string, entry: string, env = process.env): Promise<ServedApp> {
  const words = [resolve(import.meta.dirname, '../..', entry), '--no-window', '--db', databaseFile];
  const child = spawn(process.execPath, words, { stdio: ['ignore', 'pipe', 'inherit'], env });
  const ended = once(child, 'exit');
  for await (const url of createInterface(child.stdout)) {
    if (!url.startsWith('http://')) continue;
    return {
      url,
      async call(name, input = {}) {
        const response = await fetch(`${url}api/${name}`, { method: 'POST', body: JSON.stringify(input) });
        const { result, error } = JSON.parse((await response.text()).trim().split('\n').at(-1) ?? '');
        if (error) throw new Error(error.message);
        return result;
      },
      async stop(signal) {
        child.kill(signal);
        await ended;
      },
    };
  }
  throw new Error('The service did not start.');
}
