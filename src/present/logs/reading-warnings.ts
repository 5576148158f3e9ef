import type { ReadingFigures } from '../../core/logs/index.ts';
import type { Wording } from '../wording.ts';

/** A time on a log's own clock. */
export const clockText = (timeS: number): string => `${timeS.toFixed(1)} s`;

export const READING_WARNINGS: Wording<ReadingFigures> = {
  'log-cut-off': ({ atS }) =>
    `The log breaks off at ${clockText(atS)}, as it does when the power is cut. All before that was read.`,
  'log-damaged': ({ places, bytes, firstLine }) => {
    const where = firstLine ? `, ${places === 1 ? '' : 'the first '}on line ${firstLine}` : '';
    const cost = bytes ? `${bytes.toLocaleString('en-GB')} bytes were skipped` : 'What is damaged was skipped';
    return `The log is damaged in ${places === 1 ? 'one place' : `${places} places`}${where}. ${cost}, and the rest was read.`;
  },
  'log-dropouts': ({ count, totalS }, show) =>
    `The logger fell behind ${count === 1 ? 'once' : `${count} times`}, and lost ${show(totalS, 'time', 2)} in all. A faster memory card helps.`,
  'log-sessions': ({ session, sessions }) => `The file holds ${sessions} sessions. This is session ${session}.`,
  'log-batteries': ({ batteries, battery }) =>
    `${batteries} battery monitors measured a current, and the figures are those of number ${battery}. If each has a pack of its own, the aircraft drew more.`,
  'log-assumption': ({ text }) => text,
};
