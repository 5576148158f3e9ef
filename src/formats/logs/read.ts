import type { FlightLog } from '../../core/logs/index.ts';
import { readCsvLog } from './csv.ts';
import type { ReadOptions } from './recording.ts';
import { checkLogSize, type ByteSource } from './source.ts';

/** Reads a flight log of any format, which its content tells. Throws an `InputError` if nothing in it is sound. */
export function readLog(source: ByteSource, options: ReadOptions = {}): FlightLog {
  checkLogSize(source.size);
  return readCsvLog(source, options);
}
