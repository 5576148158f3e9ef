import type { FlightLog } from '../../../core/logs/index.ts';
import type { MessageHandler } from '../messages.ts';
import { Recording, type ReadOptions } from '../recording.ts';
import type { ByteSource } from '../source.ts';
import { textBlocks } from '../text-blocks.ts';
import { ArdupilotMessages } from './messages.ts';

export const DATAFLASH_TEXT_START = /^FMT, *\d+, *\d+, *\w+,/m;
const MOST_FORMATS = 1000;

/** A log as Mission Planner writes it out: a line for each message, with its figures already scaled. */
export function readDataflashText(source: ByteSource, options: ReadOptions): FlightLog {
  const recording = new Recording(options.window);
  const messages = new ArdupilotMessages(recording);
  const formats = new Map<string, { width: number; endsInText: boolean; handle?: MessageHandler }>();
  let cells: string[] = [];

  function declare(): void {
    const [, , , name, types = '', ...fields] = cells.map((cell) => cell.trim());
    if (formats.size >= MOST_FORMATS) return;
    const handle = messages.handlerOf(
      { name, types, fields },
      {
        number: (index) => () => (cells[index + 1]?.trim() ? Number(cells[index + 1]) : NaN),
        text: (index) => () => cells[index + 1]?.trim() ?? '',
      },
    );
    formats.set(name, { width: types.length + 1, endsInText: /[Za]/.test(types), handle });
  }

  for (const { lines, firstLine, isCut } of textBlocks(source)) {
    recording.isCutOff = isCut;
    lines.forEach((line, index) => {
      const name = line.slice(0, Math.max(0, line.indexOf(','))).trim();
      const format = formats.get(name);
      if (format && !format.handle && name !== 'FMT') return;
      cells = line.split(',');
      if (name === 'FMT') declare();
      else if (isCut) return;
      else if (format && (cells.length === format.width || format.endsInText)) format.handle?.();
      // Old logs start with a few lines about the board.
      else if (formats.size === 0) messages.noteText(line.trim());
      else if (line.trim() !== '' && (format || !/^[A-Z]\w{1,3}$/.test(name))) recording.skipLine(firstLine + index);
    });
  }
  return recording.toLog((reduced) => ({ format: 'DataFlash text', ...messages.describe(reduced) }));
}
