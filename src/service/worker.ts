import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../core/common/index.ts';
import { runTaskHere } from './run-task.ts';

export interface WorkOrder {
  name: string;
  input: unknown;
  progressPort?: MessagePort;
}

/** An error loses its class between threads, so a refusal travels as a value. */
export type WorkReply = { result: unknown } | { refusal: string };

export default async function work({ name, input, progressPort }: WorkOrder): Promise<WorkReply> {
  try {
    return { result: await runTaskHere(name, input, (update) => progressPort?.postMessage(update)) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
