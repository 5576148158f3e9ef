import { parseFieldDefinition, parseMessageDefinition, type MessageDefinition } from '@foxglove/ulog';
import { InputError } from '../../../core/common/index.ts';
import type { FlightLog } from '../../../core/logs/index.ts';
import { numberGetter, textAt, type Getter, type MessageHandler } from '../messages.ts';
import { Recording, type ReadOptions } from '../recording.ts';
import { Cursor, type ByteSource } from '../source.ts';
import { topicLayout } from './layout.ts';
import { Px4Topics } from './topics.ts';

export const ULOG_MAGIC = [0x55, 0x4c, 0x6f, 0x67, 0x01, 0x12, 0x35];
const FILE_HEADER = 16;
/** Its size, then a letter for its type. */
const HEADER = 3;
const LONGEST_MESSAGE = HEADER + 0xffff;
const MOST_FORMATS = 5000;
const [DATA, FORMAT, SUBSCRIPTION, INFO, PARAMETER, SYNC, DROPOUT, FLAGS] = Buffer.from('DFAIPSOB');

interface Subscription {
  leastSize: number;
  mostSize: number;
  handle?: MessageHandler;
}

/**
 * The library's own reader indexes every message in memory and stops at damage. So it parses the formats here, and
 * the messages are framed as they stream by.
 */
export function readUlog(source: ByteSource, options: ReadOptions): FlightLog {
  return new UlogReader(source, new Recording(options.window)).read();
}

class UlogReader {
  readonly #cursor: Cursor;
  readonly #recording: Recording;
  readonly #topics: Px4Topics;
  readonly #definitions = new Map<string, MessageDefinition>();
  readonly #subscriptions: (Subscription | undefined)[] = [];
  readonly #message = { start: 0 };
  readonly #dropouts = { count: 0, totalS: 0 };
  #startS = 0;

  constructor(source: ByteSource, recording: Recording) {
    this.#cursor = new Cursor(source);
    this.#recording = recording;
    this.#topics = new Px4Topics(recording);
  }

  read(): FlightLog {
    const cursor = this.#cursor;
    const recording = this.#recording;
    if (!cursor.has(FILE_HEADER)) throw new InputError('the log ends within its header');
    this.#startS = Number(cursor.view.getBigUint64(8, true)) / 1e6;
    recording.at(this.#startS);
    cursor.at = FILE_HEADER;
    let lostAt = -1;
    while (cursor.has(LONGEST_MESSAGE + 2 * HEADER) || cursor.at < cursor.end) {
      const { at, end } = cursor;
      const next = at + HEADER <= end ? at + HEADER + cursor.view.getUint16(at, true) : Infinity;
      // A message is trusted only if another starts where it ends.
      if (next <= end && this.#isPlausible(at, lostAt >= 0) && (next + HEADER + 2 > end || this.#isPlausible(next))) {
        if (lostAt >= 0) recording.skipBytes(cursor.offset - lostAt);
        lostAt = -1;
        this.#take(cursor.bytes[at + 2], at + HEADER, next);
        cursor.at = next;
      } else {
        if (lostAt < 0) lostAt = cursor.offset;
        cursor.at++;
      }
    }
    recording.isCutOff = lostAt >= 0;
    if (this.#dropouts.totalS > 0)
      recording.notes.push({ code: 'log-dropouts', severity: 'note', figures: this.#dropouts });
    return recording.toLog((reduced) => this.#topics.describe(reduced));
  }

  /** To find its way back after damage, the reader takes only a message whose content shows what it is. */
  #isPlausible(at: number, isLost = false): boolean {
    const { bytes } = this.#cursor;
    const size = bytes[at] | (bytes[at + 1] << 8);
    const type = bytes[at + 2];
    if (type === DATA) {
      const known = this.#subscriptions[bytes[at + HEADER] | (bytes[at + HEADER + 1] << 8)];
      return known ? size - 2 >= known.leastSize && size - 2 <= known.mostSize : !isLost && size >= 10;
    }
    if (type === SYNC) return size === 8;
    if (type === DROPOUT) return size === 2 && !isLost;
    if (!isLost) return type >= 0x41 && type <= 0x5a && size > 0;
    if (type !== FORMAT && type !== SUBSCRIPTION && type !== PARAMETER) return false;
    const start = at + HEADER + (type === FORMAT ? 0 : type === PARAMETER ? 1 : 3);
    return /^[a-z][\w :]{3}/.test(bytes.toString('latin1', start, start + 4));
  }

  #take(type: number, from: number, to: number): void {
    const { bytes, view } = this.#cursor;
    if (type === DATA) {
      this.#message.start = from + 2;
      this.#subscriptions[bytes[from] | (bytes[from + 1] << 8)]?.handle?.();
    } else if (type === FORMAT && this.#definitions.size < MOST_FORMATS) {
      const definition = parseMessageDefinition(textAt(bytes, from, to));
      if (definition) this.#definitions.set(definition.name, definition);
    } else if (type === SUBSCRIPTION && to - from > 3) {
      const id = view.getUint16(from + 1, true);
      this.#subscriptions[id] ??= this.#subscribe(textAt(bytes, from + 3, to), bytes[from]);
    } else if (type === INFO || type === PARAMETER) this.#takeKeyed(type, from, to);
    else if (type === DROPOUT) {
      this.#dropouts.count++;
      this.#dropouts.totalS += view.getUint16(from, true) / 1000;
    } else if (type === FLAGS && to - from >= 16 && from === FILE_HEADER + HEADER) {
      // The one known flag says that a crash report was appended, which reads as any other message.
      if (bytes[from + 8] > 1) throw new InputError('the log uses a feature of ULog that is newer than this program');
    }
  }

  #takeKeyed(type: number, from: number, to: number): void {
    const { bytes, view } = this.#cursor;
    const start = from + 1 + bytes[from];
    const key = start < to ? parseFieldDefinition(textAt(bytes, from + 1, start)) : undefined;
    if (!key || (key.type !== 'char' && to - start !== 4)) return;
    const value =
      key.type === 'char'
        ? textAt(bytes, start, to)
        : view[key.type === 'float' ? 'getFloat32' : 'getInt32'](start, true);
    if (type === INFO) this.#topics.setInfo(key.name, value);
    else if (typeof value === 'number') this.#topics.setParameter(key.name, value);
  }

  #subscribe(topic: string, instance: number): Subscription | undefined {
    const layout = topicLayout(topic, this.#definitions);
    if (!layout) return undefined;
    const field = (path: string): Getter | undefined => {
      const place = layout.locate(path);
      return place && numberGetter(this.#cursor.view, this.#message, place.type, place.offset);
    };
    const [timestamp, handle] = [field('timestamp'), this.#topics.handlerOf(topic, instance, field)];
    if (!timestamp || !handle) return layout;
    // A topic's first message may be a value from long before the log began.
    let earliest = this.#startS;
    return {
      leastSize: layout.leastSize,
      mostSize: layout.mostSize,
      handle: () => {
        if (this.#recording.at(Math.max(earliest, timestamp() / 1e6))) handle();
        earliest = 0;
      },
    };
  }
}
