import { InputError, nullIfInvalid } from '../../core/common/index.ts';
import type { FlightLog, LogFormat } from '../../core/logs/index.ts';
import type { Mapping } from '../file-contents.ts';
import { startsWith } from '../text/decode.ts';
import { SESSION_START } from './blackbox/header.ts';
import { readBlackbox } from './blackbox/read.ts';
import { looksLikeTelemetry, readCsvLog, telemetryMapping } from './csv.ts';
import { DATAFLASH_MAGIC, readDataflashBinary } from './dataflash/binary.ts';
import { DATAFLASH_TEXT_START, readDataflashText } from './dataflash/text.ts';
import type { ReadOptions } from './recording.ts';
import { bytesSource, checkLogSize, readBytes, type ByteSource } from './source.ts';
import { startOfText } from './text-blocks.ts';
import { readUlog, ULOG_MAGIC } from './ulog/read.ts';

/** As much of a file's start as it takes to tell its format. */
const LOG_START_BYTES = 65_536;

const READERS: Record<LogFormat, (source: ByteSource, options: ReadOptions) => FlightLog> = {
  ULog: readUlog,
  'DataFlash binary': readDataflashBinary,
  'DataFlash text': readDataflashText,
  Blackbox: readBlackbox,
  CSV: readCsvLog,
};

/** The format of the log that starts with these bytes. Null if they start no flight log. */
export function logFormatOf(bytes: Uint8Array): LogFormat | null {
  const start = Buffer.from(bytes.subarray(0, LOG_START_BYTES));
  if (startsWith(start, ULOG_MAGIC)) return 'ULog';
  if (start.includes(SESSION_START)) return 'Blackbox';
  // The first formats of a binary log may be damaged, so any two in a row will do.
  const magic = Buffer.from(DATAFLASH_MAGIC);
  for (let at = start.indexOf(magic); at >= 0; at = start.indexOf(magic, at + 1)) {
    if (at === 0 || startsWith(start.subarray(at + 89), DATAFLASH_MAGIC)) return 'DataFlash binary';
  }
  const text = nullIfInvalid(() => startOfText(bytesSource(start)).text) ?? '';
  if (DATAFLASH_TEXT_START.test(text)) return 'DataFlash text';
  return looksLikeTelemetry(text) ? 'CSV' : null;
}

/** What a file's start shows: the format of its log, and how a table's columns would be read. */
export function detectLog(
  source: ByteSource,
  columns?: ReadOptions['columns'],
): { format: LogFormat | null; mapping: Mapping | null } {
  const format = logFormatOf(readBytes(source, 0, LOG_START_BYTES));
  const text = format === null || format === 'CSV' ? nullIfInvalid(() => startOfText(source).text) : null;
  return { format, mapping: text === null ? null : telemetryMapping(text, columns) };
}

/**
 * Reads a flight log of any format, which its content tells, and reports the share of it that has been read. Throws an
 * `InputError` if nothing in it is sound.
 */
export function readLog(source: ByteSource, options: ReadOptions = {}, progress?: (share: number) => void): FlightLog {
  checkLogSize(source.size);
  if (source.size === 0) throw new InputError('the file is empty');
  const format = logFormatOf(readBytes(source, 0, LOG_START_BYTES));
  if (!format && !nullIfInvalid(() => startOfText(source))) {
    throw new InputError(
      'this is no flight log. Give a PX4 .ulg, an ArduPilot .bin or .log, a Betaflight or INAV blackbox file, or CSV telemetry',
    );
  }
  if (format !== 'Blackbox' && (options.session ?? 1) !== 1) {
    throw new InputError(`there is no session ${options.session}: only a blackbox file has several`);
  }
  // A blackbox file is gone through once for its sessions, and then read.
  const total = source.size * (format === 'Blackbox' ? 2 : 1);
  let done = 0;
  const watched: ByteSource = {
    size: source.size,
    read(into, offset) {
      const count = source.read(into, offset);
      const [before, after] = [done, (done += count)].map((bytes) => Math.min(100, Math.floor((100 * bytes) / total)));
      if (after > before) progress?.(after / 100);
      return count;
    },
  };
  return READERS[format ?? 'CSV'](watched, options);
}
