import type { FlightLog } from '../../../core/logs/index.ts';
import { numberGetter, textAt, type MessageHandler } from '../messages.ts';
import { Recording, type ReadOptions } from '../recording.ts';
import { Cursor, type ByteSource } from '../source.ts';
import { FIELD_TYPES, sizeOfFields } from './format.ts';
import { ArdupilotMessages } from './messages.ts';

const FMT = { id: 0x80, length: 89 };
/** Every message starts with the first two, and a log with a format. */
export const DATAFLASH_MAGIC = [0xa3, 0x95, FMT.id];
const HEADER = 3;
const LONGEST_MESSAGE = 255;

export function readDataflashBinary(source: ByteSource, options: ReadOptions): FlightLog {
  const recording = new Recording(options.window);
  const messages = new ArdupilotMessages(recording);
  const cursor = new Cursor(source);
  const { bytes, view } = cursor;
  const message = { start: 0 };
  const lengths = new Uint8Array(256);
  const handlers = new Array<MessageHandler | undefined>(256).fill(undefined);

  lengths[FMT.id] = FMT.length;
  handlers[FMT.id] = () => {
    const at = message.start;
    const [id, length] = [bytes[at], bytes[at + 1]];
    const [name, types] = [textAt(bytes, at + 2, at + 6), textAt(bytes, at + 6, at + 22)];
    const fields = textAt(bytes, at + 22, at + 86).split(',');
    if (id === FMT.id || length < HEADER || !/^\w+$/.test(name)) return;
    const isSound = HEADER + sizeOfFields(types) === length;
    if (!isSound && lengths[id] > 0) return;
    // A format with a type that is newer than this program still tells how far to skip.
    lengths[id] = length;
    if (!isSound) return;
    const placeOf = (index: number): number => sizeOfFields(types.slice(0, index));
    handlers[id] = messages.handlerOf(
      { name, types, fields },
      {
        number(index) {
          const [, type, factor] = FIELD_TYPES[types[index]] ?? [];
          return type && numberGetter(view, message, type, placeOf(index), factor);
        },
        text(index) {
          const [from, to] = [placeOf(index), placeOf(index + 1)];
          return () => textAt(bytes, message.start + from, message.start + to);
        },
      },
    );
  };

  const [first, second] = DATAFLASH_MAGIC;
  let lostAt = -1;
  while (cursor.has(LONGEST_MESSAGE + HEADER) || cursor.at < cursor.end) {
    const { at, end } = cursor;
    const next = at + (bytes[at] === first && bytes[at + 1] === second ? lengths[bytes[at + 2]] : 0);
    // A message is trusted only if another starts where it ends.
    if (next > at && next <= end && (next + 1 >= end || (bytes[next] === first && bytes[next + 1] === second))) {
      if (lostAt >= 0) recording.skipBytes(cursor.offset - lostAt);
      lostAt = -1;
      message.start = at + HEADER;
      handlers[bytes[at + 2]]?.();
      cursor.at = next;
    } else {
      if (lostAt < 0) lostAt = cursor.offset;
      cursor.at++;
    }
  }
  recording.isCutOff = lostAt >= 0;
  return recording.toLog((reduced) => ({ format: 'DataFlash binary', ...messages.describe(reduced) }));
}
