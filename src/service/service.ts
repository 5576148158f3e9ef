import { availableParallelism } from 'node:os';
import { InputError, parseWith } from '../core/common/index.ts';
import { seedCatalogue } from '../store/catalogue.ts';
import { isEmptied, openDatabase, type Database } from '../store/database.ts';
import { errorCode, explainStoreError } from '../store/store-error.ts';
import { COMMANDS, type Operations } from './command-table.ts';
import type { Command, CommandContext } from './command.ts';
import { addExamples } from './app/first-run.ts';
import { databaseFileFor } from './paths.ts';
import { runTaskHere, TASKS_BY_NAME } from './run-task.ts';
import type { Caller, CallOptions } from './task.ts';
import { WorkerPool } from './worker-pool.ts';
import { addMessages } from '../present/warnings.ts';

export interface ServiceOptions {
  databaseFile?: string;
  /** How many jobs run at once. One per core by default. */
  workers?: number;
  /** Runs short tasks on the calling thread, for a command line that has no window to keep responsive. */
  inlineTasks?: boolean;
}

export interface Service {
  call: Caller<Operations>;
  /** The same, for a name that arrived over the wire. */
  callByName(name: string, input: unknown, options?: CallOptions<unknown>): Promise<unknown>;
  /** Starts the task threads ahead of the first request. */
  warmUp(): void;
  close(): Promise<void>;
}

const COMMANDS_BY_NAME = new Map(Object.entries(COMMANDS) as [string, Command<Command['input'], unknown, unknown>][]);
const ignore = (): void => undefined;

export function createService(options: ServiceOptions = {}): Service {
  const databaseFile = databaseFileFor(options.databaseFile);
  const workers = options.workers ?? availableParallelism();
  // One task thread more than there are cores, so that a short task need not wait behind long ones.
  const pools = { task: new WorkerPool(2, Math.min(4, availableParallelism() + 1)), job: new WorkerPool(0, workers) };
  let database: Database | undefined;
  const notices: string[] = [];

  function open(): Database {
    const wasEmptied = isEmptied(databaseFile);
    const opened = openDatabase(databaseFile);
    if (wasEmptied) {
      notices.push(
        `The database ${databaseFile} had 0 bytes, so a new one was started. If it held your work, restore a backup in Settings or with "rotorsmith restore".`,
      );
      console.warn(notices.at(-1));
    }
    try {
      seedCatalogue(opened);
      addExamples(opened);
      return opened;
    } catch (error) {
      opened.close();
      throw error;
    }
  }

  function closeDatabase(): void {
    database?.close();
    database = undefined;
  }

  async function runTask(name: string, input: unknown, call: CallOptions<unknown> = {}): Promise<unknown> {
    const lane = TASKS_BY_NAME.get(name)?.lane;
    if (!lane) throw new InputError(`There is no command named "${name}".`);
    if (lane === 'task' && options.inlineTasks) return runTaskHere(name, input, call.onProgress ?? ignore);
    return pools[lane].run(name, input, call);
  }

  async function dispatch(name: string, input: unknown, call: CallOptions<unknown> = {}): Promise<unknown> {
    const command = COMMANDS_BY_NAME.get(name);
    if (!command) return runTask(name, input, call);
    const ended = new AbortController();
    const signal = call.signal ? AbortSignal.any([call.signal, ended.signal]) : ended.signal;
    let usedDatabase = false;
    const context: CommandContext<unknown> = {
      get database() {
        usedDatabase = true;
        return (database ??= open());
      },
      databaseFile,
      notices,
      closeDatabase,
      runTask: ((task: string, taskInput: unknown, taskCall?: CallOptions<unknown>) =>
        runTask(task, taskInput, { signal, ...taskCall })) as CommandContext['runTask'],
      workers,
      progress: call.onProgress ?? ignore,
      signal,
    };
    try {
      return await command.run(parseWith(command.input, input), context);
    } catch (error) {
      throw usedDatabase || errorCode(error).startsWith('SQLITE') ? explainStoreError(error, databaseFile) : error;
    } finally {
      ended.abort();
    }
  }

  const callByName: Service['callByName'] = async (name, input, call) => addMessages(await dispatch(name, input, call));

  return {
    call: callByName as Service['call'],
    callByName,
    warmUp: () => void pools.task.start(),
    async close() {
      await Promise.all([pools.task.close(), pools.job.close()]);
      closeDatabase();
    },
  };
}
