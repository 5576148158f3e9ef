import { expect, test, vi } from 'vitest';
import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { measure, METRIC_IDS, METRICS } from '../../../src/core/design/metrics/registry.ts';
import { performanceReport } from '../../../src/core/flight/performance/report.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { evaluate } from '../../../src/library/index.ts';
import { formatMetric } from '../../../src/present/design/metrics.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples, hopelessDesigns } from '../../support/odd-designs.ts';

test.each([examples[2], ringDesign('PPNNPN'), hopelessDesigns[0]].map((design) => [design.name, design]))(
  'every metric of %s is a finite number or null, and can be shown',
  (_, design) => {
    for (const [id, value] of Object.entries(measure(new Analyses(resolveVehicle(design)), METRIC_IDS))) {
      expect(value === null || Number.isFinite(value), id).toBe(true);
      expect(formatMetric(id, value, 'imperial'), id).not.toMatch(/^$|NaN|undefined|null/);
    }
  },
);

test('no two metrics share a name', () => {
  expect(new Set(METRIC_IDS.map((id) => METRICS[id].name)).size).toBe(METRIC_IDS.length);
});

test('a report’s metrics are in SI, and are the figures of the Performance page', () => {
  const { metrics } = evaluate(examples[1]);
  const { flight, massKg } = performanceReport(resolveVehicle(examples[1]));
  expect(metrics.hoverTime).toBeCloseTo(60 * flight.hoverMin, 6);
  expect([metrics.range, metrics.cruiseSpeed]).toEqual([flight.bestRange.rangeM, flight.bestRange.speedMS]);
  expect(metrics.massWithoutPayload).toBeCloseTo(massKg - flight.payloadKg, 12);
  expect(evaluate(ringDesign('PPNNPN')).metrics).toMatchObject({ range: null, hoverTime: null, survived: 4 / 6 });
});

test('an analysis runs only when it is asked for, and once, even if it gives nothing', () => {
  const analyses = new Analyses(resolveVehicle(examples[1]), { steps: -1 });
  const analysis = vi.fn(() => null);
  expect([analyses.of(analysis), analyses.of(analysis), analysis.mock.calls.length]).toEqual([null, null, 1]);
  expect(measure(analyses, ['hoverTime']).hoverTime).toBeGreaterThan(0);
  expect(() => measure(analyses, ['doc'])).toThrow('steps');
});
