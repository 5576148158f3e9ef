import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseDesign } from '../src/core/design/index.ts';
import type { StudyResult } from '../src/core/studies/index.ts';
import { serveApp } from '../scripts/project/served-app.ts';
import { withinBudget, type Benchmark } from './measure.ts';

export const studyBenchmarks: Benchmark[] = [
  {
    id: 'trade-study',
    async run() {
      const file = readFileSync(new URL('../examples/5-cinema-octo.json', import.meta.url), 'utf8');
      const requirements = { minHoverTimeMin: 15, maxMassKg: 12, survive: {} };
      const design = parseDesign({ ...JSON.parse(file), requirements });
      const vary = [
        { key: 'payloadKg', from: 0, to: 5, count: 50 },
        { key: 'batteryAh', from: 8, to: 45, count: 50 },
      ];
      // The built app, new, so that starting the study's threads counts.
      const folder = mkdtempSync(join(tmpdir(), 'rotorsmith-bench-'));
      const app = await serveApp(join(folder, 'bench.db'), 'bin/rotorsmith.cjs');
      try {
        const start = performance.now();
        const { points } = (await app.call('study.run', { design, vary, metrics: ['hoverTime'] })) as StudyResult;
        const seconds = (performance.now() - start) / 1000;
        if (points.filter(({ metrics }) => metrics.hoverTime).length < 2000) throw new Error('The study has gaps.');
        return [
          withinBudget('Trade study of 50 by 50, with limits and requirements, octocopter', seconds, 'budget', 3),
        ];
      } finally {
        await app.stop();
        rmSync(folder, { recursive: true, force: true });
      }
    },
  },
];
