import { parseWith } from '../core/common/index.ts';
import { TASKS } from './task-table.ts';
import type { Task } from './task.ts';
import { withCauseWorded } from '../present/warnings.ts';

export type AnyTask = Task<Task['input'], unknown, unknown>;

export const TASKS_BY_NAME = new Map(Object.entries(TASKS) as [string, AnyTask][]);

/** Checks the input and runs the task on the calling thread. */
export async function runTaskHere(name: string, input: unknown, progress: (update: unknown) => void): Promise<unknown> {
  const task = TASKS_BY_NAME.get(name);
  if (!task) throw new Error(`There is no task named ${name}.`);
  return withCauseWorded(() => task.run(parseWith(task.input, input), progress));
}
