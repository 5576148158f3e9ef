import { Matrix, solve } from 'ml-matrix';
import { describe, it } from 'vitest';
import { failureFidelity, fidelityOf } from '../../src/core/allocation/analysis/fidelity.ts';
import { invertColumns } from '../../src/core/math/inverse.ts';
import { clamp, linspace, radians, range } from '../../src/core/math/scalar.ts';
import { expectNear, ringProblem, transpose } from '../support/allocation.ts';
import { ring } from '../support/allocation-vehicles.ts';

const inverseOf = (J) => new Matrix(invertColumns(J.transpose().to2DArray()).rows);

describe('the UltraStick 25e of Zalluhoglu and others', () => {
  function effectiveness(rho) {
    const vary = (mean, percent) => mean + (6 * rho * Math.abs(mean) * percent) / 100;
    const row = (share, aileron, rudder) => [aileron, rudder].flatMap((value) => [share * value, (1 - share) * value]);
    return new Matrix([
      row(0.6, vary(-2.06, 38.42), vary(2.98, 11.96)),
      row(0.5, vary(-139.1, 7.25), vary(6.52, 41.94)),
      row(0.4, vary(17.2, 7.07), vary(-26.4, 4.34)),
    ]);
  }
  const mixerAt = (rho) => inverseOf(effectiveness(rho));
  const nominal = (rho) => effectiveness(rho).mmul(mixerAt(0));
  function scheduled(rho, health = [1, 1, 1, 1]) {
    const measured = clamp(Math.sinh(rho), -1, 1);
    const mixer = mixerAt(0)
      .mul(1 - Math.abs(measured))
      .add(mixerAt(Math.sign(measured)).mul(Math.abs(measured)));
    return effectiveness(rho).mmul(Matrix.diag(health)).mmul(mixer);
  }

  it.each([
    // The paper prints -0.47.
    ['nominal at 1', nominal(1), { leastGain: 0.47, condition: 19.8 }],
    ['nominal at -1', nominal(-1), { greatestGain: 1.53, coupling: 3.48, distance: 3.53 }],
    ['scheduled at -0.48', scheduled(-0.48), { leastGain: 0.83, condition: 1.85, distance: 0.58 }],
    ['scheduled at 0.86', scheduled(0.86), { greatestGain: 1.09, coupling: 0.56 }],
    ['with a rudder out, unknown', scheduled(0.38, [1, 1, 0, 1]), { leastGain: -0.44 }],
  ])('has the printed metrics %s', (_, response, expected) => {
    const fidelity = fidelityOf(response.to2DArray());
    for (const [key, value] of Object.entries(expected)) expectNear(fidelity[key], value, 0.01);
  });

  it('keeps roll and yaw with two surfaces out, when side force is given up', () => {
    const failed = effectiveness(0).mmul(Matrix.diag([1, 0, 1, 0]));
    const response = failed.mmul(inverseOf(Matrix.diag([0, 1, 1]).mmul(failed))).to2DArray();
    expectNear(fidelityOf(response, [1, 2]).distance, 0, 1e-9);
    expectNear(response[0][2], -0.1689, 2e-4);
  });

  /** The roll loop's sensitivity at a frequency, as [real, imaginary], with the other loops closed. */
  function rollSensitivity(response, frequency) {
    const complex = (real, imaginary) => {
      const [rows, columns] = [real.rows, real.columns];
      return Matrix.zeros(2 * rows, 2 * columns)
        .setSubMatrix(real, 0, 0)
        .setSubMatrix(real, rows, columns)
        .setSubMatrix(imaginary, rows, 0)
        .setSubMatrix(Matrix.mul(imaginary, -1), 0, columns);
    };
    const A = new Matrix([
      [-0.64, -4.28 + 4.74, 0.19 - 18.4, 9.81 * Math.cos(radians(14.4))],
      [-2.02, -12.47, 4.05, 0],
      [1.3, 0.86, -3.09, 0],
      [0, 1, 0.03, 0],
    ]);
    const M = Matrix.eye(4)
      .set(1, 2, -0.014 / 0.089)
      .set(2, 1, -0.014 / 0.162);
    const feedback = complex(
      new Matrix([
        [0, 0, 0, 0.2],
        [0, 12, 0, 40],
        [0, 0, 10, 0],
      ]),
      Matrix.zeros(3, 4).set(1, 3, -8 / frequency),
    );
    const lag = Math.atan(frequency / (20 * Math.PI));
    const input = Matrix.eye(4, 3).mmul(response).mul(Math.cos(lag));
    const delayed = complex(...[Math.cos, Math.sin].map((wave) => Matrix.mul(input, wave(-lag - 0.05 * frequency))));
    const loop = feedback.mmul(solve(complex(A.mul(-1), M.mul(frequency)), delayed));
    const column = solve(loop.add(Matrix.eye(6)), Matrix.columnVector([0, 1, 0, 0, 0, 0]));
    return [column.get(1, 0), column.get(4, 0)];
  }
  const FREQUENCIES = linspace(1, 30, 1161);

  it.each([
    ['as designed', nominal(0), 0.61],
    ['nominal at -1', nominal(-1), 0.39],
    ['scheduled at 0.86', scheduled(0.86), 0.58],
  ])("has the roll loop's disk margin %s", (_, response, margin) => {
    const peak = Math.max(...FREQUENCIES.map((frequency) => Math.hypot(...rollSensitivity(response, frequency))));
    expectNear(1 / peak, margin, 0.01);
  });

  it.each([
    ['as designed', nominal(0), 6.49],
    ['nominal at 1', nominal(1), 1.49],
    ['scheduled at -0.86', scheduled(-0.86), 6.02],
  ])("has the roll loop's crossover %s", (_, response, crossover) => {
    // The loop gain, 1 / S - 1, is above 1 where the real part of S is below a half.
    expectNear(
      FREQUENCIES.findLast((frequency) => rollSensitivity(response, frequency)[0] < 0.5),
      crossover,
      0.05,
    );
  });
});

describe('a hexacopter with rotor 1 stopped', () => {
  it('has metrics that depend on the units until the axes are scaled', () => {
    const J = new Matrix(transpose(ringProblem('PNPNPN').authority.columns));
    const response = J.mmul(Matrix.diag([0, 1, 1, 1, 1, 1])).mmul(inverseOf(J));
    const { condition, coupling, distance } = fidelityOf(response.to2DArray());
    expectNear([condition, coupling, distance], [19.536, 2.3866, 2.4213], 1e-3);
  });

  it.each(['pseudo-inverse', 'wls', 'direct', 'px4'])('loses gain under %s until that learns of it', (id) => {
    const options = id === 'px4' ? { failure: 'remove' } : {};
    const { unknown, known } = failureFidelity(ring('PNPNPN'), { id, options }, [0]);
    expectNear(
      range(4).map((axis) => unknown.response[axis][axis]),
      [0.8333, 1, 0.6667, 0.8333],
      1e-3,
    );
    expectNear([unknown.condition, unknown.coupling, unknown.distance], [3, 0.527, 0.6667], 1e-3);
    expectNear(known.distance, 0, 1e-3);
  });

  it.each(['px4', 'ardupilot', 'betaflight'])('is no better off for %s knowing, as it is set up by default', (id) => {
    const { unknown, known } = failureFidelity(ring('PNPNPN'), { id }, [0]);
    expectNear(known.response, unknown.response, 1e-6);
    expectNear(known.distance, 0.6667, 2e-3);
  });
});

it('is not spoilt by a vehicle that is too heavy to hover', () =>
  expectNear(failureFidelity(ring('PNPNPN', { maxThrustN: 2 }), { id: 'wls' }, []).known.distance, 0, 1e-4));
