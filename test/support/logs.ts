import { readLog } from '../../src/formats/logs/read.ts';
import { bytesSource } from '../../src/formats/logs/source.ts';

export const readLogOf = (content: string | Uint8Array, options = {}) =>
  readLog(bytesSource(typeof content === 'string' ? Buffer.from(content) : content), options);

export const CSV_HEADER = 'time (s),voltage (V),current (A),north speed (m/s),east speed (m/s),climb (m/s)';

/** Ten rows a second: on the ground, up at 2 m/s, hover, north at 8 m/s, down at 1 m/s, on the ground. 50 mΩ. */
export function sortieRows(): number[][] {
  const legs = [
    [5, 0.5, 0, 0],
    [10, 24, 0, 2],
    [20, 20, 0, 0],
    [20, 18, 8, 0],
    [20, 17, 0, -1],
    [5, 0.5, 0, 0],
  ];
  return legs
    .flatMap(([seconds, ...leg]) => Array.from({ length: 10 * seconds }, () => leg))
    .map(([current, north, climb], row) => [row / 10, 16.8 - row / 2000 - 0.05 * current, current, north, 0, climb]);
}

export const csvOf = (rows: number[][], header = CSV_HEADER) =>
  `${[header, ...rows.map((row) => row.map((value) => +value.toFixed(5)).join(','))].join('\n')}\n`;
