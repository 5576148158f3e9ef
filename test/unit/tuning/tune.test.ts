import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { numericGradient } from '../../../src/core/math/bfgs.ts';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { axisModels } from '../../../src/core/control/axis-models.ts';
import { DEFAULT_TIMING } from '../../../src/core/control/gains.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { axisProblem, gainGradient, gainMatrix } from '../../../src/core/control/tuning/axis-problem.ts';
import { h2Cost } from '../../../src/core/control/linear/h2.ts';
import { checkLoopRates } from '../../../src/core/control/tuning/loop-rate.ts';
import { sampledShape } from '../../../src/core/control/linear/loop-shape.ts';
import { marginsOf } from '../../../src/core/control/linear/margins.ts';
import { settlingRange } from '../../../src/core/control/model-reference/law.ts';
import { predictStep, tuningReport, tuningSummary } from '../../../src/core/control/tuning/report.ts';
import { closeLoop, rotorPlant, sampleAxis } from '../../../src/core/control/linear/sampled-axis.ts';
import { spectralRadius } from '../../../src/core/control/linear/state-space.ts';
import { tune, TUNED_AXES } from '../../../src/core/control/tuning/tune.ts';
import { buildDesign } from '../../../src/core/design/lay-out.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';
import { examples, greatestGap, simulatedStep, tuned } from './vehicles.ts';

const summaryOf = (design, tuning) => tuningSummary(tune(resolveVehicle({ ...design, tuning })));

function expectMargins({ stable, margins, warnings }) {
  expect({ stable, warnings }).toEqual({ stable: true, warnings: [] });
  for (const axis of TUNED_AXES) {
    expect(margins[axis].gainMarginDb, axis).toBeGreaterThanOrEqual(6);
    expect(margins[axis].phaseMarginDeg, axis).toBeGreaterThanOrEqual(40);
  }
}

describe.each(examples)('$name', (design) => {
  test('keeps 6 dB and 40° from gentle to aggressive, and gets quicker', () => {
    const summaries = [0, 0.5, 1].map((aggressiveness) => tuned(design, aggressiveness).summary);
    summaries.forEach(expectMargins);
    for (const axis of TUNED_AXES) {
      const [gentle, balanced, aggressive] = summaries.map(({ margins }) => margins[axis].bandwidthHz);
      expect([gentle < balanced, balanced < aggressive], axis).toEqual([true, true]);
    }
  });

  test("the nonlinear simulator's small step is within 5 % of the prediction, on every axis", () => {
    const { vehicle, tuning, summary } = tuned(design);
    for (const axis of TUNED_AXES) {
      const duration = 2 * summary.steps[axis].settlingTimeS;
      const flown = simulatedStep(vehicle, axis, duration, tuning);
      expect(greatestGap(flown, predictStep(tuning, axis, duration)), axis).toBeLessThan(0.05);
    }
  });
});

describe('other vehicles', () => {
  test('seeded random frames and settings keep their margins', () => {
    const random = seededRandom(9);
    const logUniform = (least, most) => Math.exp(uniform(random, Math.log(least), Math.log(most)));
    for (let trial = 0; trial < 20; trial++) {
      const design = randomDesign(random, 6 + 2 * (trial % 2));
      const lag = logUniform(0.002, 1);
      for (const propulsor of Object.values(design.propulsors)) propulsor.timeConstantS = lag;
      const settings = {
        aggressiveness: trial % 3 ? random() : 1,
        loopRateHz: logUniform(20, 4000),
        delayS: logUniform(1e-4, 0.1),
        derivativeCutoffHz: logUniform(5, 200),
        stockFilters: trial % 4 > 0,
      };
      expectMargins(summaryOf(design, settings));
    }
  });

  test.each(['tricopter', 'quad-tilting', 'hexa-fully-actuated', 'omnicopter'])('%s', (frame) => {
    const { propulsors, battery } = examples[1];
    expectMargins(summaryOf(buildDesign({ name: frame, frame, propulsor: Object.values(propulsors)[0], battery })));
  });

  test.each([0.05, 0.5, 5, 50])('an ideal quad of %s kg, barely able to hover or very strong', (massKg) => {
    const armM = 0.2 * massKg ** 0.4;
    const inertiaKgM2 = [0.2, 0.2, 0.38].map((share) => share * massKg * armM ** 2);
    for (const thrustToWeight of [1.02, 10]) {
      const maxThrustN = (thrustToWeight * massKg * 9.8) / 4;
      expectMargins(summaryOf(ringDesign('PNPN', { massKg, armM, inertiaKgM2, maxThrustN, torqueRatioM: armM / 15 })));
    }
  });

  test('slower motors get less bandwidth', () => {
    const bandwidths = [0.02, 0.08, 0.3].map((timeConstantS) => {
      const design = ringDesign('PNPN');
      Object.assign(design.propulsors.main, { timeConstantS });
      return summaryOf(design).margins.roll.bandwidthHz;
    });
    expect(bandwidths).toEqual(bandwidths.toSorted((a, b) => b - a));
  });

  test('what cannot be tuned is null, with the reason', () => {
    const heavy = tuningReport(tune(resolveVehicle(ringDesign('PNPN', { massKg: 5 }))));
    expect(heavy).toMatchObject({ stable: false, gains: { roll: null }, warnings: [{ code: 'cannot-hover' }] });
    const spinning = tuningReport(tune(resolveVehicle(ringDesign('PPPP'))));
    expect(spinning).toMatchObject({
      stable: false,
      margins: { roll: { stable: true }, yaw: null },
      warnings: [{ code: 'no-yaw-control' }],
    });
  });
});

/** The largest pole of the sampled loop, with every state written out: a second opinion on the frequency sweep. */
function largestPole(model, { angleP, rateP, rateI, rateD }, timing, gain = 1) {
  const { G, newer, older, wait } = sampleAxis(model, timing);
  const blend = 1 - Math.exp((-2 * Math.PI * timing.derivativeCutoffHz) / timing.rateHz);
  const next = ([angle, rate, lagged, integral, filtered, lastRate, ...earlier]) => {
    const error = -angleP * angle - rate;
    const derivative = filtered + blend * ((rate - lastRate) * timing.rateHz - filtered);
    const demands = [gain * (rateP * error + integral - rateD * derivative), ...earlier];
    const body = G.map(
      (row, k) =>
        row[0] * angle + row[1] * rate + row[2] * lagged + newer[k] * demands[wait] + older[k] * demands[wait + 1],
    );
    return [...body, integral + (rateI * error) / timing.rateHz, derivative, rate, ...demands.slice(0, -1)];
  };
  return spectralRadius(
    new Matrix(
      Matrix.eye(7 + wait)
        .to2DArray()
        .map(next),
    ),
  );
}

describe('margins mean what they say', () => {
  const model = { lag: 0.05, lead: 0, damping: 0, authority: 50 };
  const gains = { angleP: 5, rateP: 18, rateI: 30, rateD: 0.5 };
  const timing = { rateHz: 200, delay: 0.007, derivativeCutoffHz: 30 };
  const margins = marginsOf(sampledShape(model, timing), gains, timing.rateHz);

  test('1 % inside each margin is stable, and 1 % outside is not', () => {
    for (const [share, stable] of [
      [0.99, true],
      [1.01, false],
    ]) {
      const poles = [
        largestPole(model, gains, timing, 10 ** ((share * margins.gainRiseDb) / 20)),
        largestPole(model, gains, timing, 10 ** ((-share * margins.gainFallDb) / 20)),
        largestPole(model, gains, { ...timing, delay: timing.delay + share * margins.delayMarginS }),
      ];
      expect(poles.map((pole) => pole < 1)).toEqual([stable, stable, stable]);
    }
  });

  test('a sine at the bandwidth comes out 3 dB smaller', () => {
    const loop = closeLoop(rotorPlant(sampleAxis(model, timing)), gains, timing);
    let peak = 0;
    for (let sample = 0; sample < 4000; sample++) {
      loop.advance(Math.sin((2 * Math.PI * margins.bandwidthHz * sample) / timing.rateHz));
      if (sample > 2000) peak = Math.max(peak, loop.state[0]);
    }
    expect(peak).toBeCloseTo(Math.SQRT1_2, 3);
  });

  test('the sweep and the poles agree on stability, for random loops', () => {
    const random = seededRandom(4);
    const around = (value) => value * 10 ** uniform(random, -1, 1);
    const verdicts = Array.from({ length: 150 }, (_, trial) => {
      const plant = { lag: around(0.05), lead: trial % 2 ? around(0.05) : 0, damping: trial % 3 ? around(0.3) : 0 };
      const tried = { angleP: around(5), rateP: around(15), rateI: around(30), rateD: around(0.2) };
      const sampled = { rateHz: around(60), delay: around(0.003), derivativeCutoffHz: 30 };
      const { stable } = marginsOf(sampledShape(plant, sampled), tried, sampled.rateHz);
      expect(stable).toBe(largestPole(plant, tried, sampled) < 1);
      return stable;
    });
    expect(new Set(verdicts).size).toBe(2);
  });

  test('the least stable loop rate is where a pole leaves the circle, and a redesign narrows the mismatch', () => {
    const { leastStableHz, leastWithMarginsHz, rates } = checkLoopRates(model, gains, timing);
    expect(largestPole(model, gains, { ...timing, rateHz: 1.02 * leastStableHz })).toBeLessThan(1);
    expect(largestPole(model, gains, { ...timing, rateHz: 0.98 * leastStableHz })).toBeGreaterThan(1);
    expect(leastWithMarginsHz).toBeGreaterThan(leastStableHz);
    for (const { rateHz, unchanged, redesigned } of rates) {
      expect(largestPole(model, redesigned.gains, { ...timing, rateHz })).toBeLessThan(1);
      expect(redesigned.mismatch).toBeLessThan((unchanged.mismatch ?? Infinity) / 2);
    }
  });
});

test("the chain rule gives the cost's slope in the cascade's own gains", () => {
  const problem = axisProblem({
    model: { lag: 0.05, lead: 0.01, damping: 0.2 },
    delay: 0.005,
    derivativeCutoff: 250,
    pace: 9,
  });
  const gains = [0.4, 1.6, 0.2, 0.4];
  const slopes = numericGradient((point) => h2Cost(problem, gainMatrix(point.map(Math.exp))).cost, gains.map(Math.log));
  expect(gainGradient(gains, h2Cost(problem, gainMatrix(gains)).gradient())).toEqual(
    slopes.map((slope) => expect.closeTo(slope, 5)),
  );
});

describe('model-reference control in the simulator', () => {
  const run = (design, scenario, options, settlingTime) =>
    simulate(resolveVehicle(design), {
      scenario,
      options,
      controller: { id: 'model-reference', options: { settlingTime } },
    });

  test.each(examples)('$name turns and climbs at the default settling time', (design) => {
    for (const [scenario, options] of [
      ['attitude-step', { axis: 'yaw' }],
      ['altitude-step', {}],
    ]) {
      const { outcome, metrics } = run(design, scenario, options, 0);
      expect(outcome).toBe('held');
      expect(metrics.settlingTimeS).toBeGreaterThan(0);
      expect(metrics.overshoot).toBeLessThan(0.1);
    }
  });

  test.each(examples)('$name keeps its margins at the default times, and holds a payload that shifts', (design) => {
    const { usualS, leastWithMarginsS } = settlingRange(axisModels(resolveVehicle(design)), DEFAULT_TIMING);
    expect(leastWithMarginsS).toBeLessThan(usualS);
    expect(run(design, 'payload-shift', {}, 0).outcome).toBe('held');
  });

  test('the integrator removes the offset of a worn rotor that nobody reports', () => {
    const { trace } = run(ringDesign('PNPNPN'), 'rotor-wear', { duration: 20 }, 0);
    for (const channel of ['altitude', 'heading']) {
      expect(Math.max(...trace.channels[channel].map(Math.abs))).toBeGreaterThan(1e-3);
      expect(Math.abs(trace.channels[channel].at(-1))).toBeLessThan(1e-4);
    }
  });

  test('a settling time that the lag makes unstable is refused, with the least that is not', () => {
    const design = ringDesign('PNPNPN');
    const { leastStableS } = settlingRange(axisModels(resolveVehicle(design)), DEFAULT_TIMING);
    expect(() => run(design, 'hover', {}, 0.1)).toThrow(
      /0\.100 s makes the roll axis unstable.*50\.0 ms.*least stable time is 0\.1\d s/,
    );
    expect(run(design, 'hover', { duration: 2 }, 1.05 * leastStableS).outcome).toBe('held');
  });
});
