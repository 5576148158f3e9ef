import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { ActiveSet } from '../../src/core/allocation/kernels/active-set.ts';
import { groupProblem } from '../../src/core/allocation/kernels/groups.ts';
import { invertColumns } from '../../src/core/math/inverse.ts';
import { leastPowerForces } from '../../src/core/allocation/least-power-trim.ts';
import { nullSpaceFilter } from '../../src/core/allocation/research/dynamic-null-space.ts';
import { groupedSolver } from '../../src/core/allocation/research/grouped.ts';
import { loadLevelling } from '../../src/core/allocation/research/null-space.ts';
import { weightedLeastSquares } from '../../src/core/allocation/standard/wls.ts';
import { inner } from '../../src/core/math/orthonormal-basis.ts';
import { linspace, range, sum } from '../../src/core/math/scalar.ts';
import {
  DU_WEIGHT,
  duProblem,
  expectNear,
  ones,
  paperProblem,
  ringProblem,
  run,
  transpose,
} from '../support/allocation.ts';

describe('the worked example of Buzorgnia and Khaki-Sedigh', () => {
  const problem = paperProblem(
    [
      [1, 1, 1, 1, 1],
      [1, 1, 1, 0, 0],
      [1, 0, 0, 0, 0],
    ],
    [-1, 0.2, -1, -0.4, -0.2],
    [1.2, 1, 0, 0.6, 0.1],
  );
  const loadOf = (forces) =>
    Math.max(
      ...forces.map(
        (u, i) => Math.abs(2 * u - problem.upper[i] - problem.lower[i]) / (problem.upper[i] - problem.lower[i]),
      ),
    );

  it.each([
    [0, [-1, 1, 1, 0.2, 0.2], 3],
    [1, [-1, 1.444, 0.556, 0.2, 0.2], 2.111],
    [2, [-0.92, 1.373, 0.467, 0.24, 0.24], 1.933],
    [3, [-0.581, 1.072, 0.091, 0.691, 0.127], 1.182],
    [4, [-0.433, 1, 0, 0.6, 0.1], 1],
  ])('after pass %i', (pass, forces, load) => {
    const { unclipped } = run(problem, loadLevelling(problem, pass + 1), [1.4, 1, -1]);
    expectNear([...unclipped, loadOf(unclipped)], [...forces, load], 2e-3);
  });

  it('has the printed inverses of the free columns', () => {
    const inverseOf = (free) => invertColumns(groupProblem(problem, free).authority.columns).rows;
    expectNear(
      inverseOf([0, 3, 4]),
      [
        [0, 0.5, 0.5],
        [0.5, -0.25, -0.25],
        [0.5, -0.25, -0.25],
      ],
      1e-12,
    );
    expectNear(
      inverseOf([0, 3]),
      [
        [0, 0.5, 0.5],
        [1, -0.5, -0.5],
      ],
      1e-12,
    );
  });

  it('ends with the least residual here, but can miss an attainable demand', () => {
    expectNear(run(problem, loadLevelling(problem), [1.4, 1, -1]).error, 0.725718, 1e-6);
    const hexacopter = ringProblem('PPNNPN');
    expectNear(run(hexacopter, loadLevelling(hexacopter), [2.5, 1, 0.7, 0.18]).error, 0.0053, 1e-4);
  });
});

describe('the four actuators of Spjøtvold, Tøndel and Johansen', () => {
  // A diamond |x| + |y| ≤ 2 is a box along the diagonals.
  const diamond = [
    [Math.SQRT1_2, Math.SQRT1_2],
    [Math.SQRT1_2, -Math.SQRT1_2],
  ];
  const square = [
    [1, 0],
    [0, 1],
  ];
  const limits = range(8).map((index) => (index < 4 ? Math.SQRT2 : 2));
  const problem = paperProblem(
    transpose([...diamond, ...diamond, ...square, ...square]),
    limits.map((limit) => -limit),
    limits,
  );
  const slack = [1e-3, 1e-3];
  const activeSet = new ActiveSet(problem, ones(problem), slack);
  // The paper's optimum keeps its slack, which the last correction would take out.
  const whole = { solve: (demand, forces) => activeSet.solve(demand, forces) && forces.set(activeSet.current) };
  const grid = linspace(-9, 9, 25).flatMap((x) => linspace(-9, 9, 25).map((y) => [x, y]));
  const worstGap = (solver) =>
    Math.max(
      ...grid.flatMap((demand) => {
        const best = run(problem, whole, demand).forces;
        return run(problem, solver, demand).forces.map((force, index) => Math.abs(force - best[index]));
      }),
    );

  it.each([
    [[2, 1], 1.2497],
    [[6, 5], 16.3688],
    [[7, 3], 14.995],
    [[10, 0], 4016],
    [[8, 8], 8020],
  ])('costs the known amount at %j', (demand, cost) => {
    const { forces, error } = run(problem, whole, demand);
    expectNear(inner(forces, forces) + 1000 * error ** 2, cost, 1e-3);
  });

  it('partition A, priced with H = I, is within 2e-3 of the optimum', () => {
    const priceOfOne = (group) => transpose(group.authority.columns);
    expect(
      worstGap(
        groupedSolver(
          problem,
          [
            [0, 1, 4, 5],
            [2, 3, 6, 7],
          ],
          ones(problem),
          slack,
          priceOfOne,
        ),
      ),
    ).toBeLessThan(2e-3);
  });

  it('partition B, priced by least effort, is at the optimum', () => {
    expect(
      worstGap(
        groupedSolver(
          problem,
          [
            [0, 1, 2, 3],
            [4, 5, 6, 7],
          ],
          ones(problem),
          slack,
        ),
      ),
    ).toBeLessThan(1e-5);
  });

  it("a group's problem in partition A has 13 regions", () => {
    const group = groupProblem(problem, [0, 1, 4, 5]);
    const solver = new ActiveSet(group, ones(group), [1e-10, 1e-10]);
    const inside = linspace(-3.97, 3.97, 60)
      .flatMap((x) => linspace(-3.97, 3.97, 60).map((y) => [x, y]))
      .filter(([x, y]) => Math.abs(x) + Math.abs(y) < 5.98);
    const sets = inside.map((demand) =>
      run(group, solver, demand)
        .forces.map((u, i) => Math.trunc((u / group.upper[i]) * (1 + 1e-9)) + 0)
        .join(),
    );
    expect(new Set(sets).size).toBe(13);
  });
});

describe('the satellites of Alves Lima and Tarbouriech', () => {
  const problem = paperProblem(
    [
      [1, -1, -1, 1, 0, 0, 0, 0],
      [0, 0, 0, 0, 1, -1, -1, 1],
    ],
    -0.05,
    0.05,
  );
  const shares = [0.01, 1, 1, 1, 1, 1, 1, 1];
  const block = [[1, 1, -1], ...Matrix.eye(3).to2DArray()];
  const N = Matrix.zeros(8, 6).setSubMatrix(block, 0, 0).setSubMatrix(block, 4, 3);
  const weightedBasis = N.transpose().mmul(Matrix.diag(shares.map((share) => 1 / share)));

  it('settle with the penalised thruster spared', () => {
    const { unclipped } = run(problem, nullSpaceFilter(problem, { shares, timeConstant: 0.5, reliefRate: 0 }), [1, 0]);
    expectNear(unclipped, [0.003322, -0.332226, -0.332226, 0.332226, 0, 0, 0, 0], 1e-5);
  });

  it('are stable with the printed Kf', () => {
    const Kf = new Matrix([
      [-1.896, 0.9476, -0.9437, 0.0053, 0.0053, -0.0053],
      [0.9103, -1.875, -0.909, 0.0013, 0.0013, -0.0013],
      [-0.8741, -0.8266, -1.8904, -0.0007, -0.0007, 0.0007],
      [-0.002, -0.0009, 0.0118, -1.6716, 0.501, -0.501],
      [-0.002, -0.0009, 0.0118, 0.501, -1.6716, -0.501],
      [0.002, 0.0009, -0.0118, -0.501, -0.501, -1.6716],
    ]);
    const dynamics = Kf.mmul(weightedBasis).mmul(N);
    expectNear(
      new EigenvalueDecomposition(dynamics).realEigenvalues.sort((a, b) => a - b),
      [-25.05, -2.846, -2.772, -2.678, -2.173, -2.173],
      0.01,
    );
  });

  it.each([
    [0, -0.0266],
    [0.9, -0.0141],
    [1, -0.0128],
  ])('are stable with the Kf of equation 40 when the thrusters are off by θ = %f', (theta, slowest) => {
    const Kf = new Matrix([
      [-1.1684, 0.6813, -0.4766, 0.0034, 0.0034, -0.0034],
      [0.7282, -1.0438, -0.3054, 0.0249, 0.0249, -0.0249],
      [-0.4528, -0.3418, -0.8017, 0.0284, 0.0284, -0.0284],
      [-0.02, 0.0792, 0.0584, -0.8628, 0.1381, -0.1381],
      [-0.02, 0.0792, 0.0584, 0.1381, -0.8628, -0.1381],
      [0.02, -0.0792, -0.0584, -0.1381, -0.1381, -0.8628],
    ]);
    const gains = new Matrix([
      [0, 0, -0.7071, -26.6009],
      [0, 0, 0.7071, 26.6009],
    ]);
    const forces = Matrix.zeros(8, 10)
      .setSubMatrix(new Matrix(invertColumns(problem.authority.columns).rows).mmul(gains), 0, 0)
      .setSubMatrix(N, 0, 4);
    const push = Matrix.rowVector([1, theta - 1, theta - 1, 1 - theta, -1, 1, 1, -1]).mul(0.001);
    const loop = Matrix.zeros(10, 10)
      .set(0, 1, 1)
      .setSubMatrix(push.mmul(forces), 1, 0)
      .setSubMatrix(
        [
          [1.7321, 0, -1.7321, 1],
          [1, 0, -1.0014, -0.0532],
        ],
        2,
        0,
      )
      .setSubMatrix(Kf.mmul(weightedBasis).mmul(forces), 4, 0);
    expectNear(Math.max(...new EigenvalueDecomposition(loop).realEigenvalues), slowest, 2e-4);
  });

  it.each([
    ['the filter', shares, 2, 0.00929],
    ['the bare pseudo-inverse', ones(problem), 0, 0.0339],
  ])('return to their place, with the known use of that thruster under %s', (_, weights, reliefRate, use) => {
    const stepTime = 0.005;
    const { solve } = nullSpaceFilter(problem, { shares: weights, timeConstant: 0.5, reliefRate, stepTime });
    const [demand, forces] = [new Float64Array(2), new Float64Array(8)];
    let [position, speed, first, second, used] = [-0.18, 0, 0, 0, 0];
    for (let time = 0; time < 400; time += stepTime) {
      demand[1] = 0.7071 * first + 26.6009 * second;
      demand[0] = -demand[1];
      solve(demand, forces);
      const u = forces.map((force) => Math.max(-0.05, Math.min(0.05, force)));
      const push = u[0] - u[1] - u[2] + u[3] - (u[4] - u[5] - u[6] + u[7]) + (time < 36 ? 0.1667 : 0);
      used += stepTime * u[0] ** 2;
      [position, speed, first, second] = [
        position + stepTime * speed,
        speed + stepTime * 0.001 * push,
        first + stepTime * (-1.7321 * first + second + 1.7321 * position),
        second + stepTime * (-1.0014 * first - 0.0532 * second + position),
      ];
    }
    expect(Math.abs(position)).toBeLessThan(1e-5);
    expectNear(used / use, 1, 0.02);
  });

  it.each([
    [0, 0.642],
    [20, 0.293],
    [200, 0.05],
  ])('on a hexacopter, a relief rate of %i leaves an error of %f', (reliefRate, error) => {
    const hexacopter = duProblem('PPNNPN');
    const solver = nullSpaceFilter(hexacopter, { shares: ones(hexacopter), timeConstant: 0.5, reliefRate });
    expectNear(run(hexacopter, solver, [DU_WEIGHT, -0.6, 0.6, -0.6]).error, error, 2e-3);
  });
});

describe('the converters of Kreiss and others (2021)', () => {
  /** Each unit's loss is r1 u² + 0.1 u. */
  const converters = (r1, most) => {
    const problem = paperProblem([r1.map(() => 1)], 0, most);
    return [
      problem,
      weightedLeastSquares(
        problem,
        [1],
        r1.map((r) => 1 / r),
        r1.map((r) => -0.1 / (2 * r)),
      ),
    ];
  };

  it.each([
    [[1, 2, 3, 4, 5, 6], 12, 6, [2.449, 1.2245, 0.8163, 0.6122, 0.4898, 0.4082]],
    [[1, 2, 3, 4, 5, 6], 3, 12, [3, 3, 2.1053, 1.5789, 1.2632, 1.0526]],
    [[4, 1], [10, 12], 12, [2.4, 9.6]],
    [[4, 1], [10, 12], 1, [0.2, 0.8]],
  ])('share a load by their losses %j', (r1, most, demand, currents) => {
    expectNear(run(...converters(r1, most), [demand]).forces, currents, 1e-3);
  });

  const [Ts, C, kp, ks, kxi, kaw] = [200e-6, 0.022, 4, 0.8, 0.4, 3];

  it.each([
    [1, 0.9658],
    [6, 0.9705],
    [12, 0.971],
  ])('have stable bench gains at %i ohm', (R, modulus) => {
    const q = Math.exp(-Ts / (R * C));
    const A = new Matrix([
      [q, R * ((R * C) / Ts - q * (1 + (R * C) / Ts)), 0],
      [0, 0, 0],
      [-1, 0, 1],
    ]);
    const feedback = Matrix.columnVector([R - (R * R * C * (1 - q)) / Ts, 1, 0]).mmul(Matrix.rowVector([-kp, ks, kxi]));
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(A.add(feedback));
    expectNear(Math.max(...realEigenvalues.map((real, k) => Math.hypot(real, imaginaryEigenvalues[k]))), modulus, 1e-3);
  });

  it('reach 12 V on the bench within their rate limits, favouring the second', () => {
    const [problem, solver] = converters([4, 1], [10, 12]);
    const inductances = [0.4e-3, 4.13e-3];
    const currents = [0, 0];
    const voltages = [0];
    let integral = 0;
    for (let step = 0; step < 250; step++) {
      let voltage = voltages[step];
      currents.forEach((current, j) => {
        problem.upper[j] = Math.min(problem.authority.upper[j], current + (Ts * (24 - voltage)) / inductances[j]);
        problem.lower[j] = Math.min(problem.upper[j], Math.max(0, current - (Ts * voltage) / inductances[j]));
      });
      const asked = kxi * integral + kp * (12 - voltage) + ks * sum(currents);
      const { forces } = run(problem, solver, [asked]);
      integral += 12 - voltage + kaw * (sum(forces) - asked);
      const applied = forces.map((force, j) => (inductances[j] * (force - currents[j])) / Ts + voltage);
      for (let part = 0; part < 20; part++) {
        applied.forEach((input, j) => (currents[j] += ((Ts / 20) * (input - voltage)) / inductances[j]));
        voltage += ((Ts / 20) * (sum(currents) - voltage)) / C;
      }
      voltages.push(voltage);
    }
    expectNear(voltages.findIndex((voltage) => voltage >= 11.88) * Ts, 0.018, 0.001);
    expectNear([Math.max(...voltages), ...currents], [12.18, 2.4, 9.6], 0.01);
  });

  it('on rotors, give thrust in proportion to disc area', () => {
    const curves = range(8).map((index) => {
      const area = (Math.PI / 4) * (0.0254 * (index < 4 ? 15 : 10)) ** 2;
      return (thrust) => thrust ** 1.5 / (0.6 * Math.sqrt(2 * 1.225 * area));
    });
    const problem = paperProblem([curves.map(() => 1)], 0, 40);
    const thrusts = leastPowerForces(
      problem,
      curves,
      [40],
      curves.map(() => 5),
    );
    expectNear([thrusts[0], thrusts[7]], [6.923, 3.077], 1e-3);
    expectNear(sum(thrusts.map((thrust, index) => curves[index](thrust))), 331.9, 0.1);
  });
});
