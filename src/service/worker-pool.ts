import { setMaxListeners } from 'node:events';
import { extname } from 'node:path';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { InputError } from '../core/common/index.ts';
import type { CallOptions } from './task.ts';
import type { WorkOrder, WorkReply } from './worker.ts';

// This module runs from src/service in a clone, and from dist/chunks once built.
const WORKER = new URL(`../service/worker${extname(import.meta.url)}`, import.meta.url).href;
/**
 * Past this a runaway task ends its own thread, and not the app [MB]. From 2 GB up, V8 lets a heap grow to four times
 * its live size between collections, and below that to less than twice.
 */
const WORKER_HEAP = 1900;
/** V8 would let this grow to hundreds of megabytes per thread in a search, for no gain in speed [MB]. */
const WORKER_NURSERY = 32;
const IDLE_LIFETIME_MS = 120_000;

/** Threads that start on first use. One that crashes or is cancelled fails its own task, and is replaced. */
export class WorkerPool {
  readonly #options: ConstructorParameters<typeof Piscina>[0];
  #threads: Piscina<WorkOrder, WorkReply> | undefined;
  #isClosed = false;

  constructor(minThreads: number, maxThreads: number, filename = WORKER) {
    this.#options = {
      filename,
      minThreads,
      maxThreads,
      idleTimeout: IDLE_LIFETIME_MS,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP, maxYoungGenerationSizeMb: WORKER_NURSERY },
    };
  }

  start(): Piscina<WorkOrder, WorkReply> {
    // A crash also rejects the task that was running, which is where it is reported.
    return (this.#threads ??= new Piscina<WorkOrder, WorkReply>(this.#options).on('error', () => undefined));
  }

  async run(name: string, input: unknown, { onProgress, signal }: CallOptions<unknown> = {}): Promise<unknown> {
    if (signal) setMaxListeners(0, signal);
    const channel = onProgress && new MessageChannel();
    if (onProgress) channel?.port1.on('message', onProgress);
    try {
      const order = { name, input, progressPort: channel?.port2 };
      const transferList = (channel ? [channel.port2] : []) as never;
      const reply = await this.start().run(order, { signal, transferList });
      // The reply can overtake the last updates, which travel on their own port.
      for (let late; channel && (late = receiveMessageOnPort(channel.port1));) onProgress(late.message);
      if ('refusal' in reply) throw new InputError(reply.refusal);
      return reply.result;
    } catch (error) {
      throw this.#isClosed ? new InputError('Rotorsmith has been closed.') : error;
    } finally {
      channel?.port1.close();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#threads?.destroy();
  }
}
