import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../core/common/index.ts';

export const MOST_LOG_BYTES = 2 ** 31;
/** How much of a log is in memory at once. */
export const CHUNK_BYTES = 1 << 20;

/** Bytes that are read a piece at a time. */
export interface ByteSource {
  size: number;
  /** Fills `into` from `offset` on, as far as the source reaches, and returns how many bytes that was. */
  read(into: Uint8Array, offset: number): number;
}

export function checkLogSize(byteCount: number): void {
  if (byteCount <= MOST_LOG_BYTES) return;
  throw new InputError(`the log is ${Math.ceil((10 * byteCount) / 2 ** 30) / 10} GB, and the limit is 2 GB`);
}

export const bytesSource = (bytes: Uint8Array): ByteSource => ({
  size: bytes.length,
  read(into, offset) {
    const piece = bytes.subarray(offset, offset + into.length);
    into.set(piece);
    return piece.length;
  },
});

export function withFileSource<Result>(path: string, work: (source: ByteSource) => Result): Result {
  const file = openSync(path, 'r');
  try {
    return work({ size: fstatSync(file).size, read: (into, offset) => readSync(file, into, 0, into.length, offset) });
  } finally {
    closeSync(file);
  }
}

export function readBytes(source: ByteSource, offset: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, source.read(bytes, offset));
}

/** A window on a source that slides forward. A reader works on `bytes` from `at` up to `end`. */
export class Cursor {
  readonly bytes: Buffer;
  readonly view: DataView;
  at = 0;
  end = 0;
  readonly #source: ByteSource;
  readonly #limit: number;
  /** Where `bytes` starts in the source. */
  #base: number;

  constructor(source: ByteSource, from = 0, to = source.size) {
    this.#source = source;
    this.#base = from;
    this.#limit = to;
    this.bytes = Buffer.alloc(Math.min(CHUNK_BYTES, to - from));
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  /** Of `at`, in the source. */
  get offset(): number {
    return this.#base + this.at;
  }

  /** Whether so many bytes are left. They are then in the window, which may have moved. */
  has(count: number): boolean {
    return this.end - this.at >= count || this.#slide() >= count;
  }

  #slide(): number {
    if (this.#base + this.end >= this.#limit) return this.end - this.at;
    this.bytes.copyWithin(0, this.at, this.end);
    this.#base += this.at;
    this.end -= this.at;
    this.at = 0;
    this.end += this.#source.read(this.bytes.subarray(this.end, this.#limit - this.#base), this.#base + this.end);
    return this.end;
  }
}
