import type { Command } from 'commander';
import type { UnitSystem } from '../core/math/index.ts';
import type { Operations } from '../service/command-table.ts';
import { createService, type Service } from '../service/service.ts';
import type { Caller } from '../service/task.ts';
import { printable } from './table.ts';

/** What each command needs: a place to declare itself, the service, and the two output streams. */
export interface Cli {
  /** `--json`, `--db` and `--imperial` are declared on it already. */
  program: Command;
  call: Caller<Operations>;
  /** For text that people read. JSON is always SI. */
  readonly units: UnitSystem;
  /** Prints `result` alone with `--json`, and otherwise the text for people. */
  print(result: unknown, forPeople: () => string): void;
  /** One line on standard error, which a terminal overwrites and a log gets about once a second. */
  progress(text: string): void;
  close(): Promise<void>;
}

const LOG_INTERVAL_MS = 1000;
const CLEAR_LINE = '\r\x1b[K';

export function createCli(program: Command): Cli {
  let service: Service | undefined;
  let lastLogged = Date.now();
  const clearProgress = (): void => void (process.stderr.isTTY && process.stderr.write(CLEAR_LINE));
  return {
    program,
    get units() {
      return program.opts().imperial ? 'imperial' : 'metric';
    },
    call(name, input, options) {
      service ??= createService({ databaseFile: program.opts().db, inlineTasks: true });
      return service.call(name, input, options);
    },
    print(result, forPeople) {
      clearProgress();
      process.stdout.write(`${program.opts().json ? JSON.stringify(result, null, 2) : printable(forPeople())}\n`);
    },
    progress(text) {
      if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + printable(text));
      else if (Date.now() - lastLogged >= LOG_INTERVAL_MS) {
        lastLogged = Date.now();
        process.stderr.write(`${printable(text)}\n`);
      }
    },
    async close() {
      clearProgress();
      await service?.close();
    },
  };
}
