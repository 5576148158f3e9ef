import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../core/common/index.ts';

const KEPT_CHARACTERS = 8000;
const QUOTED_LINES = 3;

/**
 * Ends a process group and clears its folder when its own input closes, which happens however Rotorsmith ends. A
 * firmware in lockstep would otherwise wait for its physics for ever.
 */
const GUARD = `
  const [id, folder] = process.argv.slice(1);
  process.stdin.resume().on('close', () => {
    try { process.kill(Number(id), 'SIGKILL'); } catch {}
    require('node:fs').rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });`;

/** No more of ours reaches a firmware: a variable such as PX4_SIM_HOSTNAME would send it elsewhere. */
const PASSED_ON = ['PATH', 'SystemRoot', 'LD_LIBRARY_PATH', 'DYLD_LIBRARY_PATH'];

export interface RunningProgram {
  /** Resolves when it has ended, with how, as a clause. */
  readonly ended: Promise<string>;
  /** Its last complaints, or else its last lines. */
  lastWords(): string[];
  stop(): Promise<void>;
}

export function checkProgram(path: string): void {
  let isFile = false;
  try {
    isFile = statSync(path).isFile();
  } catch {
    // Whatever the cause, there is nothing to start.
  }
  if (!isFile) throw new InputError(`There is no program at ${path}.`);
}

/** Starts a program in a scratch folder, without a shell. */
export function startProgram(path: string, args: string[], folder: string, env: NodeJS.ProcessEnv): RunningProgram {
  const hasGroups = process.platform !== 'win32';
  const child = spawn(path, args, {
    cwd: folder,
    env: { ...Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name]])), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: hasGroups,
    windowsHide: true,
  });
  const id = child.pid === undefined ? null : hasGroups ? -child.pid : child.pid;
  const guard =
    id === null
      ? null
      : spawn(process.execPath, ['-e', GUARD, '--', String(id), folder], {
          env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
          stdio: ['pipe', 'ignore', 'ignore'],
          detached: true,
          windowsHide: true,
        }).on('error', () => child.kill('SIGKILL'));
  let isKilled = false;
  const kill = (): void => {
    try {
      if (id !== null && !isKilled) process.kill(id, 'SIGKILL');
    } catch {
      // It has ended already.
    }
    isKilled = true;
  };

  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk: Buffer) => (output = (output + chunk.toString()).slice(-KEPT_CHARACTERS)));
  // Its own children would keep the pipes open.
  child.on('exit', kill);
  const ended = new Promise<string>((resolve) => {
    child.on('error', ({ code }: NodeJS.ErrnoException) =>
      resolve(`could not be started (${code === 'EACCES' ? 'the file is not executable' : code})`),
    );
    child.on('close', (code, signal) => resolve(signal ? `was ended by ${signal}` : `exited with code ${code}`));
  });
  return {
    ended,
    lastWords() {
      const lines = stripVTControlCharacters(output)
        .split(/[\r\n]+/)
        .map((line) => line.trim().slice(0, 200))
        .filter((line) => line && !/Parameter \w+ not found/.test(line));
      const complaints = lines.filter((line) => /error|warn|fail|panic/i.test(line));
      return [...new Set(complaints.length > 0 ? complaints : lines)].slice(-QUOTED_LINES);
    },
    async stop() {
      kill();
      child.stdout.destroy();
      child.stderr.destroy();
      await ended;
      guard?.kill('SIGKILL');
    },
  };
}
