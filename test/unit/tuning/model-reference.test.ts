import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { clamp } from '../../../src/core/math/scalar.ts';
import {
  ModelReferenceAxis,
  modelReferenceMargins,
  settlingPole,
} from '../../../src/core/control/model-reference/law.ts';
import { polesOf, sampleHeld } from '../../../src/core/control/linear/state-space.ts';

describe('the two buck converters of Le Goff, Bodson and Fadel (2022)', () => {
  const modelPole = settlingPole(2.1e-3, 1e-4);
  const rejectionPole = 0.85 * modelPole;
  const DISTURBED_FROM = 120;

  /** The current at each sample from the step to 16 A. */
  function currents({ integrator = true, limits = false, antiWindup = false, modelError = 0 } = {}) {
    const axis = new ModelReferenceAxis(modelPole, integrator ? rejectionPole : 1);
    const history = [0];
    for (let sample = 0; sample < 400; sample++) {
      const wanted = axis.change(16, history[sample]) / (1 + modelError) + 1.8;
      const given = limits ? clamp(wanted, 0.36, 3.24) : wanted;
      if (antiWindup) axis.forgive(wanted - given);
      history.push(history[sample] + given - 1.8 + (sample >= DISTURBED_FROM ? 2.4 * 0.25 + 1.2 * 0.175 : 0));
    }
    return history;
  }
  const undisturbed = (history) => history.slice(0, DISTURBED_FROM + 1);
  const settlingSamples = (history) => undisturbed(history).findLastIndex((y) => Math.abs(y - 16) > 0.8) + 1;
  const gap = (a, b) => Math.max(...undisturbed(a).map((y, sample) => Math.abs(y - b[sample])));

  test('the poles', () => {
    expect(Math.abs(modelPole - 0.8669)).toBeLessThan(1e-4);
    expect(Math.abs(rejectionPole - 0.7368)).toBeLessThan(1e-4);
  });

  test('it settles in 2.1 ms, and the integrator does not show until there is a disturbance', () => {
    expect(settlingSamples(currents())).toBe(21);
    expect(gap(currents(), currents({ integrator: false }))).toBeLessThan(1e-10);
  });

  test('only the integrator removes the offset', () => {
    const history = currents();
    expect(history.at(-1)).toBeCloseTo(16, 6);
    expect(Math.max(...history) - 16).toBeCloseTo(1.696, 3);
    expect(history.indexOf(Math.max(...history)) - DISTURBED_FROM).toBe(5);
    expect(currents({ integrator: false }).at(-1)).toBeCloseTo(22.085, 3);
  });

  test.each([-1 / 3, 1 / 3])('no offset with the input gain wrong by %s', (modelError) => {
    expect(currents({ modelError }).at(-1)).toBeCloseTo(16, 6);
  });

  test('at the limits, anti-windup makes it the plain law again', () => {
    const plain = currents({ limits: true, integrator: false });
    const guarded = currents({ limits: true, antiWindup: true });
    expect(plain.slice(0, 5)).toEqual([0, 1.44, 2.88, 4.32, 5.76].map((y) => expect.closeTo(y, 9)));
    expect([plain, currents({ limits: true }), guarded].map(settlingSamples)).toEqual([22, 19, 22]);
    expect(gap(plain, guarded)).toBeLessThan(1e-10);
  });
});

/** The largest pole and the least damping of one rate axis under the law, when the rotors lag by `lag` [s]. */
function laggedModelReference({ modelPole, rejectionPole }, lag, period) {
  const { G, H } = sampleHeld(
    new Matrix([
      [0, 1],
      [0, -1 / lag],
    ]),
    Matrix.columnVector([0, 1 / lag]),
    period,
  );
  // States: rate, delivered acceleration, expected rate.
  const command = Matrix.rowVector([modelPole + rejectionPole - 2, 0, 1 - rejectionPole]).div(period);
  const transition = Matrix.zeros(3, 3).setSubMatrix(G, 0, 0);
  transition.setRow(2, [modelPole - 1, 0, 1]).add(Matrix.zeros(3, 1).setSubMatrix(H, 0, 0).mmul(command));
  const modes = polesOf(transition).map(({ real, imaginary }) => {
    const radius = Math.hypot(real, imaginary);
    return { radius, damping: -Math.log(radius) / Math.hypot(Math.log(radius), Math.atan2(imaginary, real)) };
  });
  return {
    radius: Math.max(...modes.map(({ radius }) => radius)),
    damping: Math.min(...modes.map(({ damping }) => damping)),
  };
}

test.each([
  [0.02, 0.3, 0.85, 0.9626, null],
  [0.02, 0.3, 1, 0.9716, null],
  [0.05, 0.1, 0.85, 1.0071, null],
  [0.05, 0.1, 1, 0.9954, 0.04],
  [0.05, 0.3, 0.85, 0.9826, 0.14],
  [0.05, 0.3, 1, 0.9749, 0.37],
])('a lag of %s s, settling in %s s, with Z = %s F', (lag, settlingTime, factor, radius, damping) => {
  const modelPole = settlingPole(settlingTime, 0.004);
  const slowest = laggedModelReference({ modelPole, rejectionPole: factor * modelPole }, lag, 0.004);
  expect(slowest.radius).toBeCloseTo(radius, 3);
  if (damping !== null) expect(slowest.damping).toBeCloseTo(damping, 2);

  const times = { command: settlingTime, disturbance: (-3 * 0.004) / Math.log(factor * modelPole) };
  const timing = { rateHz: 250, delay: 0, derivativeCutoffHz: 40 };
  expect(modelReferenceMargins({ lag, lead: 0, damping: 0 }, timing, times, 1e-3).stable).toBe(radius < 1);
});
