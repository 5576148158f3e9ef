import { expect, test } from 'vitest';
import { failureReport } from '../../../src/core/authority/failure-analysis/failure-report.ts';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';
import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { measure } from '../../../src/core/design/metrics/registry.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { parseQuantity, unitFor } from '../../../src/core/math/units.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { evaluate } from '../../../src/library/index.ts';
import { formatMetric } from '../../../src/present/design/metrics.ts';
import { formatLimit } from '../../../src/present/limits.ts';
import { examples } from '../../support/odd-designs.ts';

const read = (text) => parseQuantity(text, 'mass', unitFor('mass', 'metric'));

test('a limit as shown is never past the limit, nor far inside it', () => {
  const random = seededRandom(18);
  for (let trial = 0; trial < 500; trial++) {
    const value = Math.sign(random() - 0.3) * 10 ** (5 * random() - 3);
    for (const units of ['metric', 'imperial']) {
      const [most, least] = ['most', 'least'].map((kind) => read(formatLimit(kind, value, 'mass', units)));
      expect(most <= value && value <= least, `${value}`).toBe(true);
      expect((least - most) / Math.abs(value)).toBeLessThan(0.011);
    }
  }
});

test.each([examples[4], examples[5]].map((design) => [design.name, holdFrame(design)]))(
  '%s survives every failure at the payload stated, and a failure never raises a limit',
  (_, design) => {
    const vehicle = resolveVehicle(design);
    const limits = measure(new Analyses(vehicle), ['sparePayload', 'payloadInControl', 'survivablePayload']);
    const isSound = (massKg) => {
      const { failures, thrustToWeight } = evaluate({ ...design, payloads: [{ ...design.payloads[0], massKg }] });
      return failures.every(({ verdict }) => verdict === 'full') && thrustToWeight >= 1.6;
    };
    expect(isSound(read(formatMetric('survivablePayload', limits.survivablePayload, 'metric')))).toBe(true);
    if (limits.payloadInControl < limits.sparePayload) expect(isSound(1.001 * limits.survivablePayload)).toBe(false);

    const { cases } = failureReport(vehicle);
    const spares = (level) => cases.map((entry) => entry.limits[level].sparePayloadKg);
    expect(Math.min(...spares('full'))).toBeCloseTo(limits.payloadInControl, 4);
    expect(Math.max(...spares('no-yaw'))).toBeLessThanOrEqual(limits.sparePayload);
  },
);
