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
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

/** Times the whole `log` command. Nearly every message in these files is one that is read, which no real log asks. */
function measure(format: string, write: (moments: Moment[]) => Buffer[], folder: string): Measurement[] {
  const path = join(folder, 'log');
  const [head, data] = write(hoverFlight(() => Array<number>(8).fill(0.5), FLIGHT));
  writeFileSync(path, head);
  while (statSync(path).size < FILE_MB * 1e6) appendFileSync(path, data);
  const start = performance.now();
  const { stderr, status } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, CLI, 'log', path], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  const speed = statSync(path).size / 1000 / (performance.now() - start);
  const memory = Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1000;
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
