import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataflashOf, hoverFlight, ulogOf, type Moment } from '../test/support/log-writers.ts';
import type { Benchmark, Measurement } from './measure.ts';

const FILE_MB = 500;
const TARGET = { megabytesPerSecond: 50, memoryMb: 400 };
/** Longer than a series has steps for, so that memory is at its greatest. */
const FLIGHT = { seconds: 2400, rate: 4 };
const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
/** Samples the memory, since a process's own peak starts at that of its parent. */
const REPORT_USE = `data:text/javascript,let peak = 0; const note = () => (peak = Math.max(peak, process.memoryUsage.rss()));
  setInterval(note, 10).unref(); process.on('exit', () => console.error('used', note(), process.cpuUsage().user + process.cpuUsage().system))`;

/** The whole `log` command, in CPU time. Nearly every message in these files is one that is read, which no real log asks. */
function measure(format: string, write: (moments: Moment[]) => Buffer[], folder: string): Measurement[] {
  const path = join(folder, 'log');
  const [head, data] = write(hoverFlight(() => Array<number>(8).fill(0.5), FLIGHT));
  writeFileSync(path, head);
  while (statSync(path).size < FILE_MB * 1e6) appendFileSync(path, data);
  const { stderr, status } = spawnSync(process.execPath, ['--import', REPORT_USE, CLI, 'log', path], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const [peakBytes, microseconds] = stderr.trim().split(' ').slice(-2).map(Number);
  const [speed, memory] = [statSync(path).size / microseconds, peakBytes / 1e6];
  return [
    {
      work: `\`log\` on ${FILE_MB} MB of ${format}`,
      measured: `${speed.toFixed(0)} MB/s`,
      baseline: `target: ${TARGET.megabytesPerSecond} MB/s`,
      ratio: speed / TARGET.megabytesPerSecond,
      target: { atLeast: 1 },
    },
    {
      work: 'Its memory',
      measured: `${memory.toFixed(0)} MB`,
      baseline: `budget: ${TARGET.memoryMb} MB`,
      ratio: memory / TARGET.memoryMb,
      target: { atMost: 1 },
    },
  ];
}

export const logsBenchmarks: Benchmark[] = [
  {
    id: 'logs',
    run() {
      const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-bench-'));
      try {
        return [
          ...measure('ULog', (moments) => ulogOf(moments, { SYS_AUTOSTART: 8001 }), folder),
          ...measure('DataFlash', (moments) => dataflashOf(moments, { FRAME_CLASS: 3 }), folder),
        ];
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    },
  },
];
