import type { EventEmitter } from 'node:events';
import { InputError } from '../core/common/index.ts';

export const LOOPBACK = '127.0.0.1';

export interface BridgeOptions {
  /** `LOOPBACK`, by default. */
  address?: string;
  /** 0 takes any free one. */
  port: number;
  /** Holds PX4 to the wall clock. ArduPilot paces itself. */
  isPaced?: boolean;
  /** After each step that the firmware asked for. */
  onStep?: () => void;
}

/** The physics behind a socket. It only ever answers: it has no way to command a vehicle. */
export interface Bridge {
  readonly port: number;
  /** Those that the firmware asked for, and packets that were ignored. */
  readonly counts: { steps: number; malformed: number };
  close(): void;
}

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program is using that port',
  EADDRNOTAVAIL: 'this computer has no such address',
  EACCES: 'that port needs more rights',
};

/** Waits until a socket or a server listens. Later errors are those of single packets, and are dropped. */
export function listening(socket: EventEmitter, address: string, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    socket.once('listening', resolve);
    socket.on('error', ({ code = '', message }: NodeJS.ErrnoException) =>
      reject(new InputError(`Cannot listen on ${address}, port ${port}: ${CAUSES[code] ?? message}.`)),
    );
  });
}
