import type { z } from 'zod';

/** Work for a worker thread: plain data in, plain data out, and no database. */
export interface Task<Schema extends z.ZodType = z.ZodType, Result = unknown, Progress = never> {
  input: Schema;
  /** Jobs have a pool of their own, so that a search never holds up the Editor's scores. */
  lane: 'task' | 'job';
  run(input: z.output<Schema>, progress: (update: Progress) => void): Result;
}

/** An analysis that a screen waits for: milliseconds to a second or so. */
export function task<Schema extends z.ZodType, Result, Progress = never>(
  input: Schema,
  run: (input: z.output<Schema>, progress: (update: Progress) => void) => Result,
): Task<Schema, Result, Progress> {
  return { input, lane: 'task', run };
}

/** Long work that the user starts, watches and may cancel. Cancelling ends its thread. */
export function job<Schema extends z.ZodType, Result, Progress = never>(
  input: Schema,
  run: (input: z.output<Schema>, progress: (update: Progress) => void) => Result,
): Task<Schema, Result, Progress> {
  return { input, lane: 'job', run };
}

interface Operation {
  input: z.ZodType;
  run(...parameters: never[]): unknown;
}

export type InputOf<T extends Operation> = z.input<T['input']>;
export type ResultOf<T extends Operation> = Awaited<ReturnType<T['run']>>;
export type ProgressOf<T extends Operation> = Parameters<T['run']>[1] extends
  ((update: infer Progress) => void) | { progress: (update: infer Progress) => void }
  ? Progress
  : never;

export interface CallOptions<Progress> {
  onProgress?: (update: Progress) => void;
  signal?: AbortSignal;
}

/** Calls an entry of a table by name, with its own types of input, progress and result. */
export type Caller<Table extends Record<keyof Table, Operation>> = <Name extends keyof Table & string>(
  name: Name,
  input: InputOf<Table[Name]>,
  options?: CallOptions<ProgressOf<Table[Name]>>,
) => Promise<ResultOf<Table[Name]>>;
