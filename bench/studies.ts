import { readFileSync } from 'node:fs';
import { parseDesign } from '../src/core/design/index.ts';
import { createService } from '../src/service/service.ts';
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
      // A new service, so that starting its threads counts.
      const service = createService();
      try {
        const start = performance.now();
        const { points } = await service.call('study.run', { design, vary, metrics: ['hoverTime'] });
        const seconds = (performance.now() - start) / 1000;
        if (points.filter(({ metrics }) => metrics.hoverTime).length < 2000) throw new Error('The study has gaps.');
        return [
          withinBudget('Trade study of 50 by 50, with limits and requirements, octocopter', seconds, 'budget', 3),
        ];
      } finally {
        await service.close();
      }
    },
  },
];
