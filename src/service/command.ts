import type { z } from 'zod';
import type { Database } from '../store/database.ts';
import type { Tasks } from './task-table.ts';
import type { Caller } from './task.ts';

export interface CommandContext<Progress = never> {
  /** Opened on first use, so a command that needs none runs without one. */
  readonly database: Database;
  databaseFile: string;
  /** What the user must hear of, from opening the database. Whoever tells them takes it off the list. */
  notices: string[];
  /** Lets go of the file. The next use opens it again. */
  closeDatabase(): void;
  /** Runs a task in a worker. It is cancelled with this command, and when this command ends. */
  runTask: Caller<Tasks>;
  /** How many jobs can run at once. */
  workers: number;
  progress: (update: Progress) => void;
  signal: AbortSignal;
}

/** Runs on the service's own thread, so it must be quick: it reads or writes the store, and hands work to tasks. */
export interface Command<Schema extends z.ZodType = z.ZodType, Result = unknown, Progress = never> {
  input: Schema;
  run(input: z.output<Schema>, context: CommandContext<Progress>): Result;
}

export function command<Schema extends z.ZodType, Result, Progress = never>(
  input: Schema,
  run: (input: z.output<Schema>, context: CommandContext<Progress>) => Result,
): Command<Schema, Result, Progress> {
  return { input, run };
}
